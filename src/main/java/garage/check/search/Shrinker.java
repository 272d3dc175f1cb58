package garage.check.search;

import garage.check.trial.CheckListener;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a failing trial into a small one with values that teach, which still fails in the same way. */
public final class Shrinker {
    /** With these runs, and those of the diagnosis, a report takes about as many as a pass. */
    private static final int MOST_RUNS = 90;
    /** For runs that are slow, as those are that time out. */
    private static final Duration MOST_TIME = Duration.ofSeconds(15);

    private static final int MOST_VALUES_ONE_BY_ONE = 8;

    public record Result(Verdict smallest, boolean stoppedEarly) {}

    private final Judge judge;
    private final CheckListener listener;
    private final Predicate<Verdict> stillFails;
    private final long deadline = System.nanoTime() + MOST_TIME.toNanos();
    private final int lastRun;
    private Verdict best;
    private boolean stoppedEarly;

    public Shrinker(Judge judge, CheckListener listener, Verdict failure, Predicate<Verdict> stillFails) {
        this.judge = judge;
        this.listener = listener;
        this.stillFails = stillFails;
        lastRun = judge.runs() + MOST_RUNS;
        best = failure;
    }

    public Result shrink() throws IOException, InterruptedException {
        // Days go first, since every later step is tried on each day that is left.
        boolean fewer = true;
        while (fewer) {
            fewer = improve(fewerDays());
        }
        trySmallDays();
        simplify();
        teach();
        return new Result(best, stoppedEarly);
    }

    /** Every run starts a process, and most mistakes show on one of these: that saves dozens of steps down. */
    private void trySmallDays() throws IOException, InterruptedException {
        int days = best.trial().days().size();
        Day failing = best.failingDay();
        // Where the plan has run them already, this costs nothing.
        improve(SmallDays.ALL.stream()
                .limit(days == 1 ? SmallDays.USUALLY_ENOUGH : 1)
                .filter(small -> small.cars() <= failing.cars())
                .map(small -> Collections.nCopies(days, small))
                .toList());
    }

    private void simplify() throws IOException, InterruptedException {
        Verdict before;
        do {
            before = best;
            for (Function<Day, List<Day>> way : Simplifications.ALL) {
                boolean simpler = true;
                while (simpler) {
                    simpler = improve(onEachDay(way));
                }
            }
        } while (!best.equals(before));
    }

    private void teach() throws IOException, InterruptedException {
        for (int day = 0; day < best.trial().days().size() && !isOutOfTime(); day++) {
            Day shape = best.trial().days().get(day);
            teach(
                    day,
                    TeachingValues.rates(shape.spaces()),
                    Day::rates,
                    (old, rates) -> new Day(rates, old.weights(), old.events()));
            teach(
                    day,
                    TeachingValues.weights(shape.cars()),
                    Day::weights,
                    (old, weights) -> new Day(old.rates(), weights, old.events()));
        }
    }

    /** This goes on past the limit on runs: it takes few, and without it no charges can be read. */
    private void teach(
            int index, Optional<int[]> teaching, Function<Day, int[]> values, BiFunction<Day, int[], Day> with)
            throws IOException, InterruptedException {
        if (teaching.isEmpty()) {
            return;
        }
        Supplier<Day> day = () -> best.trial().days().get(index);
        take(TeachingValues.replacements(values.apply(day.get()), teaching.get()).stream()
                .map(tried -> replaced(index, with.apply(day.get(), tried))));
        for (int place = 0; place < teaching.get().length && teaching.get().length <= MOST_VALUES_ONE_BY_ONE; place++) {
            take(TeachingValues.withOneReplaced(values.apply(day.get()), place, teaching.get()).stream()
                    .map(tried -> replaced(index, with.apply(day.get(), tried))));
        }
    }

    private List<List<Day>> fewerDays() {
        List<Day> days = best.trial().days();
        List<List<Day>> fewer = new ArrayList<>();
        for (int size = days.size() / 2; size >= 1; size /= 2) {
            for (int from = 0; from < days.size(); from += size) {
                List<Day> rest = new ArrayList<>(days);
                rest.subList(from, Math.min(from + size, days.size())).clear();
                fewer.add(rest);
            }
        }
        return fewer;
    }

    private List<List<Day>> onEachDay(Function<Day, List<Day>> way) {
        List<Day> days = best.trial().days();
        return IntStream.range(0, stoppedEarly ? 0 : days.size())
                .boxed()
                .flatMap(index -> way.apply(days.get(index)).stream().map(simpler -> replaced(index, simpler)))
                .toList();
    }

    private List<Day> replaced(int index, Day day) {
        List<Day> days = new ArrayList<>(best.trial().days());
        days.set(index, day);
        return days;
    }

    private boolean improve(List<List<Day>> candidates) throws IOException, InterruptedException {
        return take(candidates.stream().takeWhile(days -> {
            stoppedEarly |= judge.runs() >= lastRun || isOutOfTime();
            return !stoppedEarly;
        }));
    }

    private boolean isOutOfTime() {
        return deadline - System.nanoTime() < 0;
    }

    private boolean take(Stream<List<Day>> candidates) throws IOException, InterruptedException {
        listener.progress("Looking for a smaller input: " + best.trial().size(), 0, 0);
        Stream<Trial> trials = candidates.map(best.trial()::with);
        Optional<Verdict> found = best.kind() == Verdict.Kind.TIME_OUT
                ? judge.first(trials, stillFails)
                : judge.firstWithoutReruns(trials, stillFails);
        best = found.orElse(best);
        return found.isPresent();
    }
}
