package garage.check;

import garage.check.trial.CheckListener;
import garage.check.trial.Computer;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.input.Input;
import garage.input.InputError;
import garage.input.SourceText;
import garage.simulation.Attendant;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Solutions as functions, so that a test of the search or the diagnosis starts no process. */
public final class Programs {
    private Programs() {}

    public static Run printed(String output) {
        return new Run(Run.Ending.EXITED, 0, output, "", Duration.ofMillis(30));
    }

    public static Run timedOut() {
        return new Run(Run.Ending.TIMED_OUT, 137, "", "", Duration.ZERO);
    }

    public static Run crashed() {
        return new Run(Run.Ending.EXITED, 139, "", "", Duration.ZERO);
    }

    public static long revenue(Day day) {
        return new Attendant(day).work();
    }

    /** Reads one day, and crashes on anything else. */
    public static Program oneDay(Function<Day, Run> run) {
        return reading(false, days -> run.apply(days.get(0)));
    }

    public static Program answering(ToLongFunction<Day> revenue) {
        return oneDay(day -> printed(revenue.applyAsLong(day) + "\n"));
    }

    /** Reads a count of days, and crashes on anything else. */
    public static Program severalDays(Function<List<Day>, Run> run) {
        return reading(true, run);
    }

    /** Fills in a pattern with each day's number and revenue. */
    public static String lines(String pattern, List<Day> days, ToLongFunction<Day> revenue) {
        return IntStream.range(0, days.size())
                .mapToObj(index -> pattern.replace("K", "" + (index + 1))
                        .replace("J", "" + index)
                        .replace("R", "" + revenue.applyAsLong(days.get(index)))
                        .replace('/', '\n'))
                .collect(Collectors.joining());
    }

    private static Program reading(boolean numbered, Function<List<Day>, Run> run) {
        return (text, timeLimit) -> {
            if (numbered && text.startsWith("0\n")) {
                return printed("");
            }
            try {
                Input input = Input.read(SourceText.of(text).open());
                return input.revenues().numbered() == numbered ? run.apply(input.days()) : crashed();
            } catch (InputError e) {
                return crashed();
            }
        };
    }

    public static Report check(Program program, CheckListener listener, int runs) {
        return check(program, listener, runs, TestComputer.STILL);
    }

    public static Report check(Program program, CheckListener listener, int runs, Computer computer) {
        try {
            CheckOptions options = new CheckOptions(runs, 1, Duration.ofSeconds(2), Optional.empty(), false);
            return new Investigation(program, options, List.of(), listener, computer).run();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    public static String report(Program program) {
        return ReportText.of(check(program, new Notes(), CheckOptions.USUAL_RUNS), 1);
    }
}
