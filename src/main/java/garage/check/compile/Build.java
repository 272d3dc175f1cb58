package garage.check.compile;

import garage.check.process.Invocation;
import garage.check.trial.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A solution that is ready to run.
 *
 * @param copy the copy of the source that was built, whose name is the one in stack traces
 */
public record Build(Path copy, Invocation command, Watched watched, List<Finding> warnings, List<String> notes) {
    /** The environment variable that tells a watched run after how many milliseconds to say where it is. */
    public static final String WATCH_VARIABLE = "GARAGE_WATCH_MILLIS";
    /** What a watched run prints before that stack trace. */
    public static final String STUCK_MARK = "garage: stuck at";

    /** The file that a sanitized run makes once the sanitizers have started. */
    public static final String STARTED_FILE = "garage-started";

    /** A slower way to run it, which names the line of a hang. It may take a second build, which may fail. */
    public interface Watched {
        Optional<Invocation> prepare() throws IOException, InterruptedException;
    }

    public Build(Path copy, Invocation command, Watched watched) {
        this(copy, command, watched, List.of(), List.of());
    }

    public String fileName() {
        return String.valueOf(copy.getFileName());
    }
}
