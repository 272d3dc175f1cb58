package garage.generate;

import garage.simulation.Day;
import garage.simulation.Limits;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.IntStream;

/** Makes days whose rates and weights are within the contest's limits. */
public final class DayGenerator {
    private static final int WAVES_A_DAY = 6;

    private final Random random;

    public DayGenerator(long seed) {
        // Neighbouring seeds would otherwise start with nearly the same numbers.
        long spread = seed * 0x9E3779B97F4A7C15L;
        random = new Random(spread ^ (spread >>> 32));
    }

    /** A short seed that is easy to note down. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(1, 1_000_000);
    }

    /** A number from 1 to {@code most}. */
    public int upTo(int most) {
        return random.nextInt(most) + 1;
    }

    public Day day(int spaces, int cars, Traffic traffic) {
        return day(spaces, cars, traffic, Limits.CONTEST.rate(), Limits.CONTEST.weight());
    }

    public Day day(int spaces, int cars, Traffic traffic, int topRate, int topWeight) {
        return new Day(values(spaces, topRate), values(cars, topWeight), events(spaces, cars, traffic));
    }

    private int[] values(int count, int most) {
        int[] values = new int[count];
        Arrays.setAll(values, index -> upTo(most));
        return values;
    }

    private int[] events(int spaces, int cars, Traffic traffic) {
        int[] order = shuffled(cars);
        int[] events = new int[2 * cars];
        // The cars that are present are order[gone..arrived), and the first of them, one a space, are parked.
        int gone = 0;
        int arrived = 0;
        int crowd = 0;
        for (int step = 0; step < events.length; step++) {
            int present = arrived - gone;
            if (present == crowd) {
                crowd = nextCrowd(traffic, present, spaces, cars);
            }
            boolean mayArrive = arrived < cars && (traffic != Traffic.NO_WAIT || present < spaces);
            if (present == 0 || (mayArrive && arrives(traffic, present < crowd))) {
                events[step] = order[arrived++];
            } else {
                swap(order, gone, gone + random.nextInt(Math.min(present, spaces)));
                events[step] = -order[gone++];
            }
        }
        return events;
    }

    /** How many cars the day heads for next, parked and waiting together. */
    private int nextCrowd(Traffic traffic, int present, int spaces, int cars) {
        return switch (traffic) {
            case RUSH -> cars + 1;
            case NO_WAIT -> random.nextInt(spaces + 1);
            case RANDOM -> random.nextInt(2 * spaces + 3);
            case WAVES ->
                present > spaces
                        ? spaces - upTo(Math.max(1, Math.min(spaces / 2, (cars - spaces) / WAVES_A_DAY / 2)))
                        : spaces + upTo(Math.max(1, (cars - spaces) / WAVES_A_DAY));
        };
    }

    private boolean arrives(Traffic traffic, boolean growing) {
        return switch (traffic) {
            case RUSH, WAVES -> growing;
            case RANDOM, NO_WAIT -> random.nextInt(4) < (growing ? 3 : 1);
        };
    }

    private int[] shuffled(int cars) {
        int[] order = IntStream.rangeClosed(1, cars).toArray();
        for (int i = cars - 1; i > 0; i--) {
            swap(order, i, random.nextInt(i + 1));
        }
        return order;
    }

    private static void swap(int[] values, int one, int other) {
        int kept = values[one];
        values[one] = values[other];
        values[other] = kept;
    }
}
