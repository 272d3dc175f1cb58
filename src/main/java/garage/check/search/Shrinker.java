package garage.check.search;

import garage.check.trial.CheckListener;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a failing trial into a small one with values that teach, which still fails in the same way. */
public final class Shrinker {
    public static final Duration MOST_TIME = Duration.ofSeconds(20);

    private static final int MOST_VALUES_ONE_BY_ONE = 8;

    public record Result(Verdict smallest, boolean stoppedEarly) {}

    private final Judge judge;
    private final CheckListener listener;
    private final Predicate<Verdict> stillFails;
    private final InstantSource clock;
    private final Instant deadline;
    private Verdict best;
    private boolean stoppedEarly;

    public Shrinker(Judge judge, CheckListener listener, InstantSource clock, Verdict failure) {
        this.judge = judge;
        this.listener = listener;
        this.clock = clock;
        stillFails = failure::failsLike;
        deadline = clock.instant().plus(MOST_TIME);
        best = failure;
    }

    public Result shrink() throws IOException, InterruptedException {
        // Days go first, since every later step is tried on each day that is left.
        boolean fewer = true;
        while (fewer) {
            fewer = improve(fewerDays());
        }
        trySmallDays();
        Verdict before;
        do {
            before = best;
            for (int index = 0; index < days().size(); index++) {
                bisect(index, Day::cars, Simplifications::firstCars);
                bisect(index, Day::spaces, Simplifications::firstSpaces);
            }
            takeEveryKindInTurns();
        } while (!best.equals(before));
        // This takes few runs, and without it no charges can be read, so only time-outs are too slow for it.
        for (int index = 0; index < days().size() && !(stoppedEarly && isTimeOut()); index++) {
            teach(index, TeachingValues.RATES);
            teach(index, TeachingValues.WEIGHTS);
        }
        return new Result(best, stoppedEarly);
    }

    /** Most mistakes show on one of these, which saves dozens of steps down. */
    private void trySmallDays() throws IOException, InterruptedException {
        int count = days().size();
        Day day = best.failingDay();
        List<Day> small = SmallDays.ALL.stream()
                .limit(count == 1 ? SmallDays.USUALLY_ENOUGH : 1)
                .filter(each -> each.cars() <= day.cars())
                .toList();
        Set<Day> answered = judge.verdicts().stream()
                .filter(verdict -> count == 1 && verdict.hasRightAnswers() && !best.hasRightAnswers())
                .flatMap(verdict -> verdict.trial().days().stream())
                .collect(Collectors.toSet());
        boolean found = improve(
                small.stream().filter(each -> !answered.contains(each)).map(each -> Collections.nCopies(count, each)));
        if (!found && count == 1 && needsEqualWeights(day)) {
            improve(small.stream()
                    .filter(each -> each.cars() > 1)
                    .map(each -> List.of(withWeights(each, car -> each.weight(1)))));
        }
    }

    private boolean needsEqualWeights(Day day) throws IOException, InterruptedException {
        Day apart = withWeights(day, car -> TeachingValues.WEIGHTS.limit - 2 * car);
        return Arrays.stream(day.weights()).distinct().count() < day.cars()
                && judge.firstWithoutReruns(Stream.of(best.trial().with(List.of(apart))), Verdict::hasRightAnswers)
                        .isPresent();
    }

    private static Day withWeights(Day day, IntUnaryOperator weightOfCar) {
        return TeachingValues.WEIGHTS.put(
                IntStream.rangeClosed(1, day.cars()).map(weightOfCar).toArray(), day);
    }

    /** Finds a limit on cars or spaces. The ends go first: mostly one is enough, or none can be spared. */
    private void bisect(int index, ToIntFunction<Day> size, BiFunction<Day, Integer, Day> firstOf)
            throws IOException, InterruptedException {
        Day whole = days().get(index);
        int passes = 0;
        int fails = size.applyAsInt(whole);
        for (int turn = 0; fails - passes > 1; turn++) {
            int count = turn == 0 ? 1 : turn == 1 ? fails - 1 : (passes + fails) / 2;
            if (improve(Stream.of(replaced(index, firstOf.apply(whole, count))))) {
                fails = count;
            } else {
                passes = count;
            }
        }
    }

    /** The boldest try of each kind, then the next of each, so that no kind can use up the time. */
    private void takeEveryKindInTurns() throws IOException, InterruptedException {
        int turn = 0;
        List<List<List<Day>>> kinds = everyKind();
        while (!stoppedEarly) {
            int place = turn;
            List<List<Day>> tries = kinds.stream()
                    .flatMap(kind -> kind.stream().skip(place).limit(1))
                    .toList();
            if (tries.isEmpty()) {
                return;
            } else if (improve(tries.stream())) {
                kinds = everyKind();
            } else {
                turn++;
            }
        }
    }

    private List<List<List<Day>>> everyKind() {
        List<List<List<Day>>> kinds = new ArrayList<>(List.of(fewerDays().toList()));
        IntStream.range(0, days().size())
                .forEach(index -> Simplifications.ALL.forEach(kind -> kinds.add(kind.apply(days().get(index)).stream()
                        .map(day -> replaced(index, day))
                        .toList())));
        return kinds;
    }

    private void teach(int index, TeachingValues kind) throws IOException, InterruptedException {
        Day before = days().get(index);
        int[] teaching = kind.first(kind.of(before).length).orElse(new int[0]);
        if (teaching.length > 0) {
            take(TeachingValues.replacements(kind.of(before), teaching).stream()
                    .map(values -> replaced(index, kind.put(values, before))));
        }
        for (int place = 0; place < teaching.length && teaching.length <= MOST_VALUES_ONE_BY_ONE; place++) {
            take(TeachingValues.withOneReplaced(kind.of(days().get(index)), place, teaching).stream()
                    .map(values -> replaced(index, kind.put(values, before))));
        }
    }

    private Stream<List<Day>> fewerDays() {
        List<Day> days = days();
        return Simplifications.pieces(days.size()).stream()
                .map(piece -> IntStream.range(0, days.size())
                        .filter(index -> !piece.holds(index))
                        .mapToObj(days::get)
                        .toList());
    }

    private List<Day> days() {
        return best.trial().days();
    }

    private List<Day> replaced(int index, Day day) {
        List<Day> days = new ArrayList<>(days());
        days.set(index, day);
        return days;
    }

    private boolean improve(Stream<List<Day>> candidates) throws IOException, InterruptedException {
        return take(candidates.takeWhile(days -> {
            stoppedEarly |= clock.instant().isAfter(deadline);
            return !stoppedEarly;
        }));
    }

    private boolean isTimeOut() {
        return best.kind() == Verdict.Kind.TIME_OUT;
    }

    private boolean take(Stream<List<Day>> candidates) throws IOException, InterruptedException {
        listener.progress("Looking for a smaller input: " + best.trial().size(), 0, 0);
        Stream<Trial> trials = candidates.map(best.trial()::with);
        Optional<Verdict> found =
                isTimeOut() ? judge.first(trials, stillFails) : judge.firstWithoutReruns(trials, stillFails);
        best = found.orElse(best);
        return found.isPresent();
    }
}
