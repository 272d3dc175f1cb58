package garage.check.trial;

import java.io.IOException;
import java.time.Duration;

/** A solution as the search and the diagnosis see it. It may be called from several threads at once. */
public interface Program {
    Run run(String input, Duration timeLimit) throws IOException, InterruptedException;
}
