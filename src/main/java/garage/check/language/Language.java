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

    /** Whether {@code #} starts a comment, as in Python, and not {@code //}. */
    default boolean hasHashComments() {
        return false;
    }

    Build build(SourceFile source, Toolbox tools) throws CheckStopped, IOException, InterruptedException;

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
