package garage.check.trial;

import java.time.Duration;

/**
 * How one run ended.
 *
 * @param exitCode means something only if it ended by itself
 * @param errors the end of its standard error
 */
public record Run(Ending ending, int exitCode, String output, String errors, Duration time) {
    public static final int MOST_OUTPUT_BYTES = 16 << 20;

    public enum Ending {
        EXITED,
        TIMED_OUT,
        FLOODED
    }

    public boolean succeeded() {
        return ending == Ending.EXITED && exitCode == 0;
    }

    public boolean timedOut() {
        return ending == Ending.TIMED_OUT;
    }

    public Run with(String otherOutput, String otherErrors) {
        return new Run(ending, exitCode, otherOutput, otherErrors, time);
    }
}
