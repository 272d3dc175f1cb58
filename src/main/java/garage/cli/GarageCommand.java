package garage.cli;

import garage.system.About;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "garage",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = GarageCommand.Version.class,
        description =
                "Play an input of the IOI 2009 task Garage in a window, or run one of the commands. A \"day\" is one test case.",
        synopsisSubcommandLabel = "| COMMAND")
final class GarageCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Window window;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The input to open. A sample if missing.")
    private @Nullable Path file;

    @Option(names = "--step", paramLabel = "K", description = "Open at this step (default: 0, the empty garage).")
    private int step;

    @Option(names = "--practice", description = "Predict each step before it is played.")
    private boolean practice;

    GarageCommand(Terminal terminal, Window window) {
        this.terminal = terminal;
        this.window = window;
    }

    @Override
    public Integer call() {
        if (step < 0) {
            return terminal.stop("--step is " + step + "; it must be 0 or more");
        }
        if (practice) {
            return step > 0
                    ? terminal.stop("--practice starts with the empty garage; leave out --step")
                    : window.practise(Optional.ofNullable(file))
                            .map(terminal::stop)
                            .orElse(Terminal.SUCCESS);
        }
        return Cli.openWindow(terminal, window, Optional.ofNullable(file), step);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"garage " + About.version()};
        }
    }
}
