package garage.cli;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.Wording;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import garage.simulation.Limits;
import java.util.Arrays;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Print a random, valid input in the statement's format.")
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--spaces", paramLabel = "N", required = true, description = "The number of spaces.")
    private int spaces;

    @Option(names = "--cars", paramLabel = "M", required = true, description = "The number of cars.")
    private int cars;

    @Option(names = "--pattern", paramLabel = "P", description = "random (default), no-wait, rush or waves.")
    private String pattern = Traffic.RANDOM.label();

    @Option(names = "--seed", paramLabel = "S", description = "The same seed gives the same day (default: a new one).")
    private @Nullable Long seed;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        CommandParser.requireRange("--spaces", spaces, 1, Limits.GARAGE.spaces());
        CommandParser.requireRange("--cars", cars, 1, Limits.GARAGE.cars());
        Traffic traffic = Arrays.stream(Traffic.values())
                .filter(each -> each.label().equals(pattern))
                .findFirst()
                .orElseThrow(() -> new CommandParser.BadOption(
                        "there is no pattern " + Wording.quote(pattern) + "; use random, no-wait, rush or waves"));
        long chosen = seed == null ? DayGenerator.freshSeed() : seed;
        if (seed == null) {
            terminal.err().println("garage: note: --seed " + chosen + " gives this day again");
        }
        Day day = new DayGenerator(chosen).day(spaces, cars, traffic);
        if (!Limits.CONTEST.allow(day)) {
            terminal.err().println("garage: note: this day is larger than the contest allows");
        }
        return terminal.print(StrictText.of(day));
    }
}
