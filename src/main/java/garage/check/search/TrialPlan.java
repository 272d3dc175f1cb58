package garage.check.search;

import garage.check.trial.Trial;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.Sample;
import garage.simulation.Day;
import garage.simulation.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The trials of a check in their order: the statement's samples, small days, other samples, the user's tests, edge days,
 * random days.
 */
public final class TrialPlan {
    private static final Limits MOST = Limits.CONTEST;
    private static final int FEW_VALUES = 4;
    private static final int SMALL_DAYS_PERCENT = 60;
    private static final int LONE_DAYS = 2;
    private static final int CARS_OF_A_SMALL_DAY = 40;

    private final int randomDays;
    private final boolean numbered;
    private final List<Trial> extremes = new ArrayList<>();
    private final DayGenerator generator;
    private final List<Trial> fixed = new ArrayList<>();
    private Day previous = Sample.STATEMENT_2.day();

    public TrialPlan(int runs, long seed, boolean numbered, List<Trial> usersTests) {
        this.numbered = numbered;
        generator = new DayGenerator(seed);
        // The small days are a share of the generated ones, so that they make a pass no longer.
        int smallDays = Math.min(SmallDays.USUALLY_ENOUGH, runs * SMALL_DAYS_PERCENT / 100);
        randomDays = runs - smallDays;
        for (Sample sample : Sample.values()) {
            add("the sample " + sample.stem(), sample.day());
            if (sample == Sample.STATEMENT_2) {
                IntStream.range(0, smallDays)
                        .forEach(index -> add("small day " + (index + 1), SmallDays.ALL.get(index)));
            }
        }
        for (Trial test : usersTests) {
            if (numbered && test.days().size() > 1) {
                fixed.add(test);
            } else {
                test.days().forEach(day -> add(test.origin(), day));
            }
        }
        addEdgeDays();
    }

    private void addEdgeDays() {
        extremes.add(add("the smallest day", generator.day(1, 1, Traffic.RANDOM, 1, 1)));
        extremes.add(add("one car and the most spaces", generator.day(MOST.spaces(), 1, Traffic.RANDOM)));
        add("equal weights", generator.day(5, 40, Traffic.WAVES, MOST.rate(), 1));
        add("equal rates", generator.day(5, 40, Traffic.WAVES, 1, MOST.weight()));
        extremes.add(add("the longest queue", generator.day(1, MOST.cars(), Traffic.RUSH)));
        for (Traffic traffic : Traffic.values()) {
            extremes.add(add(
                    "the largest size, pattern " + traffic.label(),
                    generator.day(MOST.spaces(), MOST.cars(), traffic)));
        }
        int[] weights = new int[MOST.cars()];
        Arrays.fill(weights, MOST.weight());
        add(
                "the largest revenue from one space",
                new Day(
                        new int[] {MOST.rate()},
                        weights,
                        generator.day(1, MOST.cars(), Traffic.NO_WAIT).events()));
    }

    private Trial add(String origin, Day day) {
        Trial trial = trial(origin, day);
        fixed.add(trial);
        return trial;
    }

    /**
     * With several days per input, the first days run alone. A later one runs between two copies of an earlier one, to
     * show what is left over. That one is small, so that a program which is quick enough for one large day is never too slow for an input.
     */
    private Trial trial(String origin, Day day) {
        List<Day> days = numbered && fixed.size() >= LONE_DAYS ? List.of(previous, day, previous) : List.of(day);
        previous = day.cars() <= CARS_OF_A_SMALL_DAY ? day : previous;
        return new Trial(days, numbered, origin);
    }

    /** The few trials on which an array that is too small is most likely to be overrun: few and many spaces, each with few and many cars. */
    public List<Trial> extremes() {
        return List.copyOf(extremes);
    }

    public int size() {
        return fixed.size() + randomDays;
    }

    public Stream<Trial> trials() {
        return Stream.concat(
                fixed.stream(), IntStream.rangeClosed(1, randomDays).mapToObj(run -> {
                    int cars = (int) Math.round(3 * Math.pow(MOST.cars() / 3.0, (double) run / randomDays));
                    return trial("random day " + run, randomDay(generator, cars));
                }));
    }

    /** Mostly with fewer spaces than cars, and now and then with so few values that many are equal. */
    public static Day randomDay(DayGenerator generator, int cars) {
        return generator.day(
                generator.upTo(Math.min(MOST.spaces(), cars / 2 + 2)),
                cars,
                Traffic.values()[generator.upTo(Traffic.values().length) - 1],
                generator.upTo(4) == 1 ? FEW_VALUES : MOST.rate(),
                generator.upTo(3) == 1 ? FEW_VALUES : MOST.weight());
    }
}
