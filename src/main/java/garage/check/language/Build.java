package garage.check.language;

import garage.check.trial.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A solution that is ready to run. A language fills in what applies to it. */
final class Build {
    /** The environment variable that tells a watched run after how many milliseconds to say where it is. */
    static final String WATCH_VARIABLE = "GARAGE_WATCH_MILLIS";
    /** What a watched run prints before that stack trace. */
    static final String STUCK_MARK = "garage: stuck at";

    /** The copy of the source that was built, whose name is the one in stack traces. */
    final Path copy;

    final List<String> command;
    final Map<String, String> environment = new HashMap<>();
    final List<Finding> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();

    /** Whether each run gets the source in its own folder, for a script that looks for files beside itself. */
    boolean isScript;

    /** A slower way to run it that names the line of a hang, and prints without buffering. Empty if there is none. */
    List<String> watchedCommand = List.of();

    /** Whether a watched run also reports memory errors and undefined behaviour. */
    boolean isSanitized;

    Build(Path copy, List<String> command) {
        this.copy = copy;
        this.command = command;
    }

    String fileName() {
        return String.valueOf(copy.getFileName());
    }
}
