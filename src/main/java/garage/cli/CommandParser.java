package garage.cli;

import garage.input.Wording;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Parses the arguments and runs the command they name. */
final class CommandParser {
    /** An option that parses but cannot be used. */
    static final class BadOption extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadOption(String message) {
            super(message);
        }
    }

    private CommandParser() {}

    static void requireRange(String option, int value, int least, int most) {
        if (value < least || value > most) {
            throw new BadOption(
                    option + " is " + value + "; it must be from " + least + " to " + Wording.grouped(most));
        }
    }

    static int run(String[] args, Terminal terminal, Window window) {
        StringWriter help = new StringWriter();
        int exit = new CommandLine(new GarageCommand(terminal, window))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new TraceCommand(terminal))
                .addSubcommand(new ValidateCommand(terminal))
                .addSubcommand(new GenerateCommand(terminal))
                .addSubcommand(new CheckCommand(terminal, window))
                .registerConverter(Path.class, CommandParser::path)
                .setExpandAtFiles(false)
                // Under Git Bash, picocli takes a pipe for a terminal.
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(help))
                .setParameterExceptionHandler((problem, given) -> terminal.stop(usageProblem(problem)))
                .setExecutionExceptionHandler((problem, command, parsed) -> terminal.stop(
                        problem instanceof BadOption ? String.valueOf(problem.getMessage()) : Cli.describe(problem)))
                .execute(args);
        return Math.max(exit, terminal.print(help.toString()));
    }

    private static String usageProblem(ParameterException problem) {
        return problem.getMessage() + "; see '"
                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException(Cli.describe(e));
        }
    }
}
