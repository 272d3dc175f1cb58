package garage;

import garage.simulation.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Days for tests, made without the product's generator. */
public final class Days {
    private Days() {}

    /** Reads "rates / weights / events". */
    public static Day day(String sections) {
        List<int[]> parts = Arrays.stream(sections.split("/"))
                .map(part -> Arrays.stream(part.strip().split(" +"))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
        return new Day(parts.get(0), parts.get(1), parts.get(2));
    }

    public static Day random(Random random, int mostSpaces, int mostCars) {
        int spaces = 1 + random.nextInt(mostSpaces);
        int cars = 1 + random.nextInt(mostCars);
        List<Integer> expected =
                new ArrayList<>(IntStream.rangeClosed(1, cars).boxed().toList());
        Collections.shuffle(expected, random);
        List<Integer> present = new ArrayList<>();
        double eagerness = random.nextDouble();
        int[] events = new int[2 * cars];
        for (int i = 0; i < events.length; i++) {
            if (present.isEmpty() || (!expected.isEmpty() && random.nextDouble() < eagerness)) {
                events[i] = expected.remove(expected.size() - 1);
                present.add(events[i]);
            } else {
                events[i] = -present.remove(random.nextInt(Math.min(spaces, present.size())));
            }
        }
        return new Day(
                random.ints(spaces, 1, 101).toArray(),
                random.ints(cars, 1, 10_001).toArray(),
                events);
    }

    /** The same events, with rates and weights from 1 to 3, so that many are equal. */
    public static Day alike(Day day) {
        return new Day(
                Arrays.stream(day.rates()).map(rate -> 1 + rate % 3).toArray(),
                Arrays.stream(day.weights()).map(weight -> 1 + weight % 3).toArray(),
                day.events());
    }

    /** All cars arrive and then leave in the same order; rates and weights are at or just under {@code top}. */
    public static Day rush(int spaces, int cars, int top) {
        return new Day(
                IntStream.range(0, spaces).map(i -> top - i % 2).toArray(),
                IntStream.range(0, cars).map(i -> top - i % 2).toArray(),
                IntStream.range(0, 2 * cars)
                        .map(i -> i < cars ? cars - i : i - 2 * cars)
                        .toArray());
    }
}
