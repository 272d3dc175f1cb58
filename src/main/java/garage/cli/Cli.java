package garage.cli;

/** The way into the command line. */
public final class Cli {
    private Cli() {}

    /** Gives the exit code. */
    public static int run(String[] args, Terminal terminal, Window window) {
        try {
            // Setting up the argument parser takes several times as long as solving the contest's largest day.
            if (isPlainSolve(args)) {
                return new Solve(terminal, args.length == 1 ? InputJob.STANDARD_INPUT : args[1]).run();
            }
            return Commands.run(args, terminal, window);
        } catch (RuntimeException | OutOfMemoryError e) {
            return terminal.stop(describe(e));
        }
    }

    private static boolean isPlainSolve(String[] args) {
        return args.length > 0
                && args[0].equals("solve")
                && (args.length == 1
                        || (args.length == 2 && (args[1].equals(InputJob.STANDARD_INPUT) || !args[1].startsWith("-"))));
    }

    static String describe(Throwable problem) {
        return problem instanceof OutOfMemoryError
                ? "out of memory; give Java more with -Xmx"
                : "internal error, please report it: " + problem;
    }
}
