package garage.input;

/** Why a text is not a valid input, and the line a person has to change. */
public final class InputError extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;

    public InputError(int line, String reason) {
        super(line + ": " + reason);
        this.line = line;
        this.reason = reason;
    }

    public int line() {
        return line;
    }

    /** The cause and the remedy. */
    public String reason() {
        return reason;
    }

    /** The error as {@code NAME:LINE: cause}. */
    public String in(String name) {
        return name + ":" + line + ": " + reason;
    }
}
