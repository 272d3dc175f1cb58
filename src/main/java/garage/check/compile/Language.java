package garage.check.compile;

import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How one language is built and run, and how its runtime says where a program was. */
public interface Language {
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
        return ToolText.firstLineOf(trace, build.fileName());
    }

    /** The words of a trace that say what went wrong. */
    Optional<String> causeIn(String trace);
}
