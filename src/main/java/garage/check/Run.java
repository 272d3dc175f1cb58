package garage.check;

/** How one process ended. {@code exitCode} means something only if it ended by itself. */
record Run(Ending ending, int exitCode, String output, String errorStart, String errorEnd) {
    enum Ending {
        EXITED,
        TIMED_OUT,
        FLOODED
    }
}
