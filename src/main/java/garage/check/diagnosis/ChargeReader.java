package garage.check.diagnosis;

import static java.util.Objects.requireNonNull;

import garage.check.search.Judge;
import garage.check.search.TeachingValues;
import garage.check.trial.Charges;
import garage.check.trial.Trial;
import garage.generate.DayGenerator;
import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Timeline;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads which car a program charged at which space, from its answers alone.
 *
 * <p>With the events fixed, an answer is a sum of weight × rate terms. Raise a car's weight by 1, and it grows by the
 * rates that the car paid. Raise a space's rate as well, and the mixed difference of the four answers is how many times
 * the car was charged there. The values must be at least 2 apart, so that raising one changes no comparison.
 */
public final class ChargeReader {
    private static final int MOST_RUNS = 80;
    private static final int MOST_CHARGES = 20;
    private static final int CONFIRMATIONS = 4;

    private static final String TOO_LARGE = "it is too large, and would take more than " + MOST_RUNS + " runs";
    private static final String NO_FIT =
            "your program's answers to days like it do not show a weight times a rate for each car";

    private final Judge judge;
    private final DayGenerator generator;
    private final Trial trial;
    private final Day day;
    private final Map<Day, BigInteger> answers = new HashMap<>();

    private String obstacle = NO_FIT;

    /** The trial must have one day. */
    public ChargeReader(Judge judge, DayGenerator generator, Trial trial) {
        this.judge = judge;
        this.generator = generator;
        this.trial = trial;
        day = trial.days().get(0);
    }

    /** Empty unless the charges also predict the program's answers for fresh values. */
    public Optional<Charges> read() throws IOException, InterruptedException {
        if (day.cars() >= MOST_RUNS) {
            return giveUp(TOO_LARGE);
        }
        for (TeachingValues kind : TeachingValues.values()) {
            int[] values = kind.of(day);
            String name = kind == TeachingValues.RATES ? "rate" : "weight";
            if (!areApart(values)) {
                return giveUp("two " + name + "s are equal or differ by only 1");
            }
            if (Arrays.stream(values).anyMatch(value -> value >= kind.limit)) {
                return giveUp("a " + name + " is at the contest's limit or above it");
            }
        }
        if (!ask(IntStream.rangeClosed(0, day.cars()).mapToObj(car -> raised(car, 0)))) {
            return Optional.empty();
        }
        Timeline rules = new Timeline(day);
        // A car that paid just what the rules say is taken to be right, and the confirmation tests that too.
        List<Integer> doubtful = IntStream.rangeClosed(1, day.cars())
                .filter(car -> !ratesPaid(car, 0)
                        .equals(BigInteger.valueOf(day.rate(rules.visit(car).space()))))
                .boxed()
                .toList();
        if (doubtful.isEmpty()
                || !ask(Stream.concat(Stream.of(0), doubtful.stream())
                        .flatMap(
                                car -> IntStream.rangeClosed(1, day.spaces()).mapToObj(space -> raised(car, space))))) {
            return Optional.empty();
        }
        List<List<Integer>> spaces = new ArrayList<>();
        for (int car = 1; car <= day.cars(); car++) {
            Optional<List<Integer>> charged = doubtful.contains(car)
                    ? spacesOf(car)
                    : Optional.of(List.of(rules.visit(car).space()));
            if (charged.isEmpty()) {
                return Optional.empty();
            }
            spaces.add(charged.get());
        }
        Charges charges = new Charges(rules, spaces);
        return isConfirmed(charges) ? Optional.of(charges) : Optional.empty();
    }

    /** Why {@link #read} gave nothing, as the end of a sentence about the day. */
    public String obstacle() {
        return obstacle;
    }

    private Optional<Charges> giveUp(String reason) {
        obstacle = reason;
        return Optional.empty();
    }

    private static boolean areApart(int[] values) {
        int[] sorted = Arrays.stream(values).sorted().toArray();
        return IntStream.range(1, sorted.length).allMatch(i -> sorted[i] - sorted[i - 1] >= 2);
    }

    /** With one car's weight and one space's rate higher by 1; number 0 is none. */
    private Day raised(int car, int space) {
        return new Day(raised(day.rates(), space), raised(day.weights(), car), day.events());
    }

    private static int[] raised(int[] values, int number) {
        if (number > 0) {
            values[number - 1]++;
        }
        return values;
    }

    /** Says whether the program answered them all. */
    private boolean ask(Stream<Day> wanted) throws IOException, InterruptedException {
        List<Day> days = wanted.limit(MOST_RUNS + 1L).toList();
        if (answers.size() + days.size() > MOST_RUNS) {
            obstacle = TOO_LARGE;
            return false;
        }
        return judge.first(days.stream().map(each -> trial.with(List.of(each))), verdict -> {
                    verdict.answers().forEach(answer -> answers.put(verdict.failingDay(), answer));
                    return verdict.answers().isEmpty();
                })
                .isEmpty();
    }

    private BigInteger answer(Day asked) {
        return requireNonNull(answers.get(asked));
    }

    /** The sum of the rates that a car paid, on the day on which {@code space} is raised. */
    private BigInteger ratesPaid(int car, int space) {
        return answer(raised(car, space)).subtract(answer(raised(0, space)));
    }

    private Optional<List<Integer>> spacesOf(int car) {
        List<Integer> spaces = new ArrayList<>();
        for (int space = 1; space <= day.spaces(); space++) {
            BigInteger times = ratesPaid(car, space).subtract(ratesPaid(car, 0));
            if (times.signum() < 0 || times.compareTo(BigInteger.valueOf(MOST_CHARGES)) > 0) {
                return Optional.empty();
            }
            spaces.addAll(Collections.nCopies(times.intValue(), space));
        }
        return Optional.of(List.copyOf(spaces));
    }

    private boolean isConfirmed(Charges charges) throws IOException, InterruptedException {
        Stream<Day> fresh = Stream.generate(() -> new Day(
                        freshInOrderOf(day.rates(), Limits.CONTEST.rate()),
                        freshInOrderOf(day.weights(), Limits.CONTEST.weight()),
                        day.events()))
                .limit(CONFIRMATIONS);
        return ask(fresh)
                && answers.entrySet().stream()
                        .allMatch(given -> given.getValue().equals(BigInteger.valueOf(charges.total(given.getKey()))));
    }

    /** The order is kept for a program that looks at the values, as one does that takes the cheapest space. */
    private int[] freshInOrderOf(int[] values, int limit) {
        return TeachingValues.inOrderOf(
                values,
                IntStream.generate(() -> generator.upTo(limit))
                        .distinct()
                        .limit(values.length)
                        .toArray());
    }
}
