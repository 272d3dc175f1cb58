package garage.cli;

import garage.export.TraceCsv;
import garage.input.DayReader;
import garage.input.InputError;
import garage.input.Wording;
import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Timeline;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "trace", description = "Print every move of every car as CSV.")
final class TraceCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private InputFileArgument input;

    @Option(names = "--day", paramLabel = "K", description = "The day to trace in a file of several (default: 1).")
    private @Nullable Integer day;

    TraceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        return new Trace().run();
    }

    private final class Trace extends InputJob {
        private final int wanted = Objects.requireNonNullElse(day, 1);
        private int days;
        private @Nullable Day kept;

        Trace() {
            super(TraceCommand.this.terminal, input.file);
        }

        private void keepIfWanted(Day next) {
            days++;
            if (days == wanted) {
                kept = next;
            }
        }

        @Override
        int work(InputStream in) throws IOException, InputError {
            report(new DayReader(in, Limits.GARAGE).read(this::keepIfWanted));
            if (kept == null) {
                return terminal.stop("there is no day " + wanted + "; " + name + " has " + Wording.count(days, "day"));
            }
            if (day == null && days > 1) {
                terminal.err().println(name + ": note: this is day 1 of " + days + "; choose another with --day");
            }
            Timeline timeline = new Timeline(kept);
            return terminal.print(out -> TraceCsv.write(timeline, out));
        }
    }
}
