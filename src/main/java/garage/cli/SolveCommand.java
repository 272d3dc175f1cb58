package garage.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "solve", description = "Print the revenue of an input.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private InputFileArgument input;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return new SolveJob(terminal, input.file).run();
    }
}
