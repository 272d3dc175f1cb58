package garage.check.trial;

/**
 * How one run ended.
 *
 * @param exitCode means something only if it ended by itself
 * @param errors the end of its standard error
 */
public record Run(Ending ending, int exitCode, String output, String errors) {
    public static final int MOST_OUTPUT_BYTES = 16 << 20;

    public enum Ending {
        EXITED,
        TIMED_OUT,
        FLOODED
    }

    public boolean succeeded() {
        return ending == Ending.EXITED && exitCode == 0;
    }
}
