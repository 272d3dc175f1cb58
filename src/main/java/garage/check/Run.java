package garage.check;

/** How one process ended. {@code exitCode} means something only if it ended by itself. */
public record Run(Ending ending, int exitCode, String output, String errorStart, String errorEnd) {
    public enum Ending {
        EXITED,
        TIMED_OUT,
        FLOODED
    }
}
