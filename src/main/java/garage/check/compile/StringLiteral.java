package garage.check.compile;

import garage.system.OperatingSystem;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A string in a source, seen as a possible path.
 *
 * @param spelled what stands between its quotes
 * @param start where that starts in the source
 * @param before the code before it on its line
 */
record StringLiteral(String spelled, int start, boolean isRaw, String before) {
    /** As in {@code "}, {@code r'}, {@code f"""}, {@code r#"} or {@code R"x(}. */
    private static final Pattern OPENING = Pattern.compile("^(R\"\\w*\\((?=(?s:.*)\\)\\w*\"$)|[A-Za-z]*#*[\"'`]+)");

    private static final Pattern CLOSING = Pattern.compile("[\"'`]+#*$");
    private static final Pattern FIT_FOR_A_NAME = Pattern.compile("[^<>|*?\"\\p{Cntrl}]{2,200}");
    /** As in "N:\n", which is a prompt and not a file on drive N. */
    private static final Pattern LINE_ESCAPE = Pattern.compile("(?<!\\\\)\\\\[nrt]");
    /** As in "input.txt", "day.in.1" or "./dev/stdin". */
    private static final Pattern FILE_NAME = Pattern.compile(".*\\.[A-Za-z]\\w{0,4}(\\.[0-9]+)?|(\\./|\\w+/)+\\w+");

    private static final String DRIVE = "[A-Za-z]:/";
    private static final String HOME = "~/";
    private static final String SERVER = "//[\\w.$-]+/";
    private static final String UPWARDS = "(.*/)?\\.\\./";
    /** "/home/" or "/input.txt", but not "/free". */
    private static final String ROOT = "/(?=[\\p{L}\\p{N}_.-]+(/|\\.\\p{L}))";
    /** With a name after the start, so not "../". */
    private static final Pattern OUTSIDE =
            Pattern.compile("(" + String.join("|", DRIVE, HOME, SERVER, UPWARDS, ROOT) + ").*[\\p{L}\\p{N}].*");
    /** These are the system's, not the user's. Windows has no /dev/stdin, so there it is a name like any other. */
    private static final Pattern SYSTEM_FILE =
            Pattern.compile("/dev/(" + (OperatingSystem.WINDOWS.isCurrent() ? "" : "stdin|")
                    + "stdout|stderr|null|tty|u?random|fd/[0-9])|/(proc|sys|bin|usr/bin)/.*");

    static StringLiteral of(MatchResult token, String source) {
        String rest = OPENING.matcher(token.group()).replaceFirst("");
        String opening = token.group().substring(0, token.group().length() - rest.length());
        return new StringLiteral(
                opening.endsWith("(")
                        ? rest.substring(0, rest.lastIndexOf(')'))
                        : CLOSING.matcher(rest).replaceFirst(""),
                token.start() + opening.length(),
                opening.matches("(?i)\\w?r.*"),
                source.substring(source.lastIndexOf('\n', token.start()) + 1, token.start())
                        .strip());
    }

    /** As the user would type it outside a source. What follows a plus, as in {@code folder + "/input.txt"}, is relative. */
    String path() {
        String text = isRaw ? spelled : spelled.replace("\\\\", "\\");
        return isAppended() ? text.replaceFirst("^[/\\\\]", "") : text;
    }

    private boolean isAppended() {
        return before.endsWith("+") || before.endsWith("+=");
    }

    boolean mayBeAPath() {
        return FIT_FOR_A_NAME.matcher(spelled).matches()
                && !SYSTEM_FILE.matcher(path()).matches()
                && (isRaw || looksLikeAFile() || !LINE_ESCAPE.matcher(spelled).find());
    }

    boolean looksLikeAFile() {
        return FILE_NAME.matcher(path()).matches();
    }

    boolean isArgument() {
        return before.endsWith("(") || before.endsWith("{") || before.endsWith(",");
    }

    boolean leadsOutside() {
        return OUTSIDE.matcher(path().replace('\\', '/')).matches();
    }

    /**
     * "_home/me/in.txt" for "/home/me/in.txt", and "__/in.txt" for "../in.txt". Only what leads outside is changed, so a
     * folder and a file in it still fit together. The length stays, so a compiler's columns stay true.
     */
    String standIn() {
        return spelled.replace('\\', '/')
                .replaceAll("(?<=^|/)\\.\\.(?=/|$)", "__")
                .replaceFirst("(?<=^[A-Za-z]):|^~" + (isAppended() ? "" : "|^/"), "_");
    }
}
