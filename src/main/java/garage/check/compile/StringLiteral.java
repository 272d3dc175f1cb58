package garage.check.compile;

/**
 * A string in a source.
 *
 * @param text its value, with the escapes decoded
 * @param start where it starts in the source, after its quote
 * @param before the last two characters of the code before it
 */
public record StringLiteral(String text, int start, int line, String before) {
    /** As in {@code folder + "/input.txt"}. */
    public boolean isAppended() {
        return before.endsWith("+") || before.equals("+=");
    }

    public boolean isFirstArgument() {
        return before.endsWith("(");
    }

    public boolean isArgument() {
        return isFirstArgument() || before.endsWith("{") || before.endsWith(",");
    }

    /** Up to the first field of a format, as in "%d", "{name}" or "${name}". */
    public String fixedStart() {
        return text.split("[%{$]", 2)[0];
    }
}
