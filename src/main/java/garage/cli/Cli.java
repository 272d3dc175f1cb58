package garage.cli;

import garage.export.FileProblem;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The way into the command line. */
public final class Cli {
    private Cli() {}

    /** Gives the exit code. */
    public static int run(String[] args, Terminal terminal, Window window) {
        try {
            // With the argument parser, solving the contest's largest day takes 3.4 times as long,
            // so the two most common command lines go without it.
            if (isPlainSolve(args)) {
                return new SolveJob(terminal, args.length == 1 ? InputJob.STANDARD_INPUT : args[1]).run();
            }
            if (args.length == 0 || (args.length == 1 && isFileName(args[0]))) {
                return openWindow(
                        terminal, window, Arrays.stream(args).findFirst().map(Path::of), 0);
            }
            return CommandParser.run(args, terminal, window);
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

    /** No command has a dot in its name. */
    private static boolean isFileName(String argument) {
        return !argument.startsWith("-") && argument.contains(".") && new File(argument).exists();
    }

    static int openWindow(Terminal terminal, Window window, Optional<Path> file, int step) {
        return window.show(file, step).map(terminal::stop).orElse(Terminal.SUCCESS);
    }

    static String describe(Throwable problem) {
        if (problem instanceof InvalidPathException name) {
            return name.getInput() + ": " + FileProblem.describe(name);
        }
        return problem instanceof OutOfMemoryError
                ? "out of memory; give Java more with -Xmx"
                : "internal error, please report it: " + problem;
    }
}
