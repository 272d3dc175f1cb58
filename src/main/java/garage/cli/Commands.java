package garage.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Parses the arguments and runs the command they name. */
final class Commands {
    private Commands() {}

    static int run(String[] args, Terminal terminal, Window window) {
        StringWriter help = new StringWriter();
        int exit = new CommandLine(new GarageCommand(terminal, window))
                .addSubcommand(new SolveCommand(terminal))
                .addSubcommand(new TraceCommand(terminal))
                .addSubcommand(new ValidateCommand(terminal))
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(help))
                .setParameterExceptionHandler((problem, given) -> terminal.stop(usageProblem(problem)))
                .setExecutionExceptionHandler((problem, command, parsed) -> terminal.stop(Cli.describe(problem)))
                .execute(args);
        return Math.max(exit, terminal.print(help.toString()));
    }

    private static String usageProblem(ParameterException problem) {
        return problem.getMessage() + "; see '"
                + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'";
    }
}
