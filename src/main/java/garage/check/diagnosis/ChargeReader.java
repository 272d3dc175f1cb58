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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads which car a program charged at which space, from its answers alone.
 *
 * <p>With the events fixed, an answer is a sum of weight × rate terms. Raise a car's weight by 1, and it grows by the
 * rates that the car paid. Raise a space's rate as well, and the mixed difference of the four answers is how many times
 * the car was charged there.
 *
 * <p>Raising a value must change no comparison. So this is done on a twin of the day, whose values are in the same order but
 * 2 apart. They are as high as the contest allows, so that a sum of several rates is seldom a rate itself.
 */
public final class ChargeReader {
    private static final int MOST_RUNS = 80;
    private static final int MOST_CHARGES = 20;
    private static final int CONFIRMATIONS = 4;

    public enum Obstacle {
        SIZE("it is too large"),
        VALUES("with other rates and weights, your program charges in another way"),
        NO_FIT("your program's answers to days like it do not show a weight times a rate for each car");

        /** The end of a sentence about the day. */
        public final String words;

        Obstacle(String words) {
            this.words = words;
        }
    }

    private final Judge judge;
    private final DayGenerator generator;
    private final Trial trial;
    private final Day day;
    private final Day twin;
    private final Map<Day, BigInteger> answers = new HashMap<>();
    private Obstacle obstacle = Obstacle.NO_FIT;

    /** The trial must have one day. */
    public ChargeReader(Judge judge, DayGenerator generator, Trial trial) {
        this.judge = judge;
        this.generator = generator;
        this.trial = trial;
        day = trial.days().get(0);
        twin = inOrderOf(withoutTies(1), kind -> IntStream.iterate(kind.limit - 1, value -> value - 2));
    }

    /** Empty unless the charges also give the program's answers on the day itself, on fresh values, and with ties broken both ways. */
    public Optional<Charges> read() throws IOException, InterruptedException {
        if (day.cars() >= MOST_RUNS || 2 * day.spaces() > Limits.CONTEST.rate()) {
            obstacle = Obstacle.SIZE;
            return Optional.empty();
        }
        if (!askWithinLimit(IntStream.rangeClosed(0, day.cars()).mapToObj(car -> raised(car, 0)))) {
            return Optional.empty();
        }
        List<List<Integer>> spaces = new ArrayList<>();
        for (int car = 1; car <= day.cars(); car++) {
            Optional<List<Integer>> charged = spacesOf(car);
            if (charged.isEmpty()) {
                return Optional.empty();
            }
            spaces.add(charged.get());
        }
        Charges charges = new Charges(new Timeline(day), spaces);
        if (!predict(charges, answers.keySet().stream())) {
            return Optional.empty();
        }
        obstacle = Obstacle.VALUES;
        // Equal values can hide in the total what a program does with them, so each also leaves its tie while the other
        // ties stay.
        List<Day> orders = Stream.concat(
                        Stream.of(day, withoutTies(1), withoutTies(-1)),
                        Stream.of(TeachingValues.values()).flatMap(this::withOneValueParted))
                .map(order -> inOrderOf(order, kind -> IntStream.iterate(1, rank -> rank + 1)))
                .distinct()
                .toList();
        Stream<Day> fresh = IntStream.range(0, CONFIRMATIONS + orders.size() - 1)
                .mapToObj(index -> withFreshValues(orders.get(index % orders.size())));
        return predict(charges, Stream.concat(Stream.of(day), fresh)) ? Optional.of(charges) : Optional.empty();
    }

    /** Why {@link #read} gave nothing. */
    public Obstacle obstacle() {
        return obstacle;
    }

    private Day withFreshValues(Day order) {
        return inOrderOf(
                order,
                kind -> IntStream.generate(() -> generator.upTo(kind.limit)).distinct());
    }

    private Stream<Day> withOneValueParted(TeachingValues kind) {
        int[] doubled = Arrays.stream(kind.of(day)).map(value -> 2 * value).toArray();
        return IntStream.rangeClosed(1, doubled.length)
                .mapToObj(number -> kind.put(raised(doubled.clone(), number), day));
    }

    private Day withoutTies(int direction) {
        return new Day(
                TeachingValues.withoutTies(day.rates(), direction),
                TeachingValues.withoutTies(day.weights(), direction),
                day.events());
    }

    /** The order is kept for a program that looks at the values, as one does that takes the cheapest space. */
    private static Day inOrderOf(Day order, Function<TeachingValues, IntStream> pool) {
        Day other = order;
        for (TeachingValues kind : TeachingValues.values()) {
            int[] model = kind.of(order);
            other = kind.put(
                    TeachingValues.inOrderOf(
                            model, pool.apply(kind).limit(model.length).toArray()),
                    other);
        }
        return other;
    }

    /** The twin with one car's weight and one space's rate higher by 1; number 0 is none. */
    private Day raised(int car, int space) {
        return new Day(raised(twin.rates(), space), raised(twin.weights(), car), twin.events());
    }

    private static int[] raised(int[] values, int number) {
        if (number > 0) {
            values[number - 1]++;
        }
        return values;
    }

    /** Says whether the program answered them all. */
    private boolean askWithinLimit(Stream<Day> wanted) throws IOException, InterruptedException {
        List<Day> days = wanted.filter(each -> !answers.containsKey(each)).toList();
        if (answers.size() + days.size() > MOST_RUNS) {
            obstacle = Obstacle.SIZE;
            return false;
        }
        return judge.first(trialsOf(days.stream()), verdict -> {
                    verdict.answers().forEach(answer -> answers.put(verdict.failingDay(), answer));
                    return verdict.answers().isEmpty();
                })
                .isEmpty();
    }

    private boolean predict(Charges charges, Stream<Day> days) throws IOException, InterruptedException {
        // All are drawn first, so that later days do not depend on how many runs go on at once.
        return judge.first(
                        trialsOf(days.toList().stream()),
                        verdict -> !verdict.answers()
                                .equals(List.of(BigInteger.valueOf(charges.total(verdict.failingDay())))))
                .isEmpty();
    }

    private Stream<Trial> trialsOf(Stream<Day> days) {
        return days.map(each -> trial.with(List.of(each)));
    }

    /** The sum of the rates that a car paid, on the day on which {@code space} is raised. */
    private BigInteger ratesPaid(int car, int space) {
        return requireNonNull(answers.get(raised(car, space))).subtract(requireNonNull(answers.get(raised(0, space))));
    }

    /** A sum that is 0 or one space's rate needs no more runs. It is a guess, which the fresh values test. */
    private Optional<List<Integer>> spacesOf(int car) throws IOException, InterruptedException {
        BigInteger paid = ratesPaid(car, 0);
        List<Integer> spaces = IntStream.rangeClosed(1, day.spaces())
                .filter(space -> paid.equals(BigInteger.valueOf(twin.rate(space))))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (paid.signum() == 0 || !spaces.isEmpty()) {
            return Optional.of(List.copyOf(spaces));
        }
        if (!askWithinLimit(IntStream.rangeClosed(1, day.spaces())
                .boxed()
                .flatMap(space -> Stream.of(raised(0, space), raised(car, space))))) {
            return Optional.empty();
        }
        for (int space = 1; space <= day.spaces(); space++) {
            BigInteger times = ratesPaid(car, space).subtract(paid);
            if (times.signum() < 0 || times.compareTo(BigInteger.valueOf(MOST_CHARGES)) > 0) {
                return Optional.empty();
            }
            spaces.addAll(Collections.nCopies(times.intValue(), space));
        }
        return Optional.of(List.copyOf(spaces));
    }
}
