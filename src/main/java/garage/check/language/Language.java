package garage.check.language;

import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** How one language is built and run, and how its runtime says where a program was. */
interface Language {
    /** With their dots, in lower case. */
    List<String> extensions();

    /** A pattern for a comment, or a string in any spelling. */
    default String commentOrString() {
        return SourcePaths.C_COMMENT + "|\"{3}(?s:.*?)\"{3}|'(?:[^'\\\\\n]|\\\\.\\w*)'|" + SourcePaths.quotedBy('"');
    }

    /** A pattern for a call that opens a file, with no white space, and with {@code @} where its path is a plain string. */
    String opensAFile();

    /** Whether each run gets the source in its own folder, since it may look for files beside itself. */
    default boolean isScript() {
        return false;
    }

    /** Whether a watched run also reports memory errors and undefined behaviour. */
    default boolean isSanitized() {
        return false;
    }

    Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException;

    /** The innermost line of the source in a stack trace. */
    default OptionalInt lineIn(String trace, Build build) {
        return firstLineOf(trace, build.fileName());
    }

    /** The words of a trace that say what went wrong. */
    Optional<String> causeIn(String trace);

    /** For a trace that names the innermost place first, as {@code NAME:LINE}. */
    static OptionalInt firstLineOf(String trace, String fileName) {
        return Pattern.compile("(?<![\\w$])" + Pattern.quote(fileName) + ":([0-9]{1,9})")
                .matcher(trace)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .findFirst();
    }

    /** The first group of a pattern's first match, line by line. */
    static Optional<String> find(String regex, String trace) {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(trace)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
