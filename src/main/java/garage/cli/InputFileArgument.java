package garage.cli;

import picocli.CommandLine.Parameters;

/** The input of a command that reads one. */
final class InputFileArgument {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input. Standard input if missing or -.")
    String file = InputJob.STANDARD_INPUT;
}
