package garage.check.search;

import garage.check.CheckListener;
import garage.check.Trial;
import garage.check.Verdict;
import garage.generate.DayGenerator;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes a failing trial as small as it can within a time budget, while it still fails in the same way. */
public final class Shrinker {
    private static final Duration BUDGET = Duration.ofSeconds(15);
    private static final int TINY_CARS = 4;
    private static final int TINY_TRIES = 24;

    private final Judge judge;
    private final CheckListener listener;
    private final long deadline = System.nanoTime() + BUDGET.toNanos();
    private final Predicate<Verdict> stillFails;
    private Verdict best;
    private boolean stoppedEarly;

    public record Result(Verdict smallest, boolean stoppedEarly) {}

    public Shrinker(Judge judge, CheckListener listener, Verdict failure, Predicate<Verdict> stillFails) {
        this.stillFails = stillFails;
        this.judge = judge;
        this.listener = listener;
        best = failure;
    }

    public Result shrink(DayGenerator generator) throws IOException, InterruptedException {
        // Days go first, since every later step is tried on each day that is left.
        repeat(this::fewerDays);
        // Every run starts a process, and most mistakes show on some tiny day: one lucky guess saves dozens of runs.
        tryTinyDays(generator, TINY_TRIES / 2);
        simplify();
        // Simplifying can get stuck where no single change keeps the failure.
        if (tryTinyDays(generator, 3 * TINY_TRIES)) {
            simplify();
        }
        return new Result(best, stoppedEarly);
    }

    private boolean mayGoOn() {
        stoppedEarly |= deadline - System.nanoTime() < 0;
        return !stoppedEarly;
    }

    private void simplify() throws IOException, InterruptedException {
        Verdict before;
        do {
            before = best;
            for (Function<Day, List<Day>> way : Simplifications.ALL) {
                repeat(() -> onEachDay(way));
            }
            improve(fewerDays());
        } while (!best.equals(before));
    }

    private void repeat(Supplier<List<List<Day>>> candidates) throws IOException, InterruptedException {
        boolean improved;
        do {
            improved = improve(candidates.get());
        } while (improved);
    }

    private boolean tryTinyDays(DayGenerator generator, int tries) throws IOException, InterruptedException {
        int days = best.trial().days().size();
        if (best.trial().cars() <= TINY_CARS * days) {
            return false;
        }
        return improve(Stream.generate(() -> Stream.generate(() -> TrialPlan.randomDay(generator, TINY_CARS))
                        .limit(days)
                        .toList())
                .limit(tries)
                .toList());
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
        List<List<Day>> changed = new ArrayList<>();
        for (int index = 0; index < days.size() && mayGoOn(); index++) {
            for (Day simpler : way.apply(days.get(index))) {
                List<Day> copy = new ArrayList<>(days);
                copy.set(index, simpler);
                changed.add(copy);
            }
        }
        return changed;
    }

    private boolean improve(List<List<Day>> candidates) throws IOException, InterruptedException {
        listener.progress("Shrinking the failure: " + best.trial().size(), 0, 0);
        Stream<Trial> trials = candidates.stream().takeWhile(days -> mayGoOn()).map(best.trial()::with);
        Optional<Verdict> found = best.kind() == Verdict.Kind.TIME_OUT
                ? judge.first(trials, stillFails)
                : judge.firstWithoutReruns(trials, stillFails);
        best = found.orElse(best);
        return found.isPresent();
    }
}
