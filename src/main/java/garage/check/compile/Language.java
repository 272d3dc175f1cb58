package garage.check.compile;

import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How one language is built and run, and how its compiler and its runtime word an error. */
public interface Language {
    /** With their dots, in lower case. */
    List<String> extensions();

    Syntax syntax();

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

    /** The first error in what its compiler printed, as the compiler worded it. */
    Optional<String> firstErrorIn(String said, SourceFile source);

    /** The file that a trace says was not found. Not every runtime names it. */
    default Optional<String> missingFileIn(String trace) {
        return Optional.empty();
    }

    /** The innermost line of the source in a stack trace. */
    default OptionalInt lineIn(String trace, Build build) {
        return ToolText.firstLineOf(trace, build.fileName());
    }

    /** The words of a trace that say what went wrong. */
    Optional<String> causeIn(String trace);
}
