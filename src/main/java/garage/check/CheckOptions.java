package garage.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/**
 * How to check.
 *
 * @param runs how many generated days are added to the samples and the edge days
 * @param tests a folder or zip archive of the user's own inputs
 * @param multi whether to give several days per input, without trying which layout the solution reads
 */
public record CheckOptions(int runs, long seed, Duration timeout, Optional<Path> tests, boolean multi) {
    public static final int USUAL_RUNS = 100;
    public static final int USUAL_TIMEOUT_SECONDS = 2;
}
