package garage.check.search;

import garage.simulation.Day;
import garage.simulation.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every order of events with up to 3 spaces and 4 cars, no more spaces than cars, and the cars numbered as they arrive. */
public final class SmallDays {
    private static final int MOST_SPACES = 3;
    private static final int MOST_CARS = 4;

    /** Nearly every mistake shows within this many. */
    static final int USUALLY_ENOUGH = 60;

    /** The smallest first, except that days which are nearly the same as an earlier one come last. */
    public static final List<Day> ALL = all();

    private SmallDays() {}

    private static List<Day> all() {
        List<Day> days = new ArrayList<>();
        for (int cars = 1; cars <= MOST_CARS; cars++) {
            for (int spaces = 1; spaces <= Math.min(cars, MOST_SPACES); spaces++) {
                extend(
                        new ArrayList<>(),
                        List.of(),
                        TeachingValues.RATES.first(spaces).orElseThrow(),
                        TeachingValues.WEIGHTS.first(cars).orElseThrow(),
                        days);
            }
        }
        Set<String> seen = new HashSet<>();
        Map<Boolean, List<Day>> byNovelty =
                days.stream().collect(Collectors.partitioningBy(day -> seen.add(gist(day))));
        return Stream.of(true, false)
                .flatMap(novel -> byNovelty.getOrDefault(novel, List.of()).stream())
                .toList();
    }

    /** What is left when the differences that seldom matter are taken away, such as the order of the last departures. */
    private static String gist(Day day) {
        if (day.spaces() == 1 && day.cars() == MOST_CARS) {
            return "a long queue";
        }
        int lastParking = new Timeline(day).visit(day.cars()).parking();
        return day.spaces() + Arrays.toString(Arrays.copyOf(day.events(), lastParking));
    }

    /** {@code present} are the cars that have come and not gone; the first of them, one a space, are parked. */
    private static void extend(
            List<Integer> events, List<Integer> present, int[] rates, int[] weights, List<Day> days) {
        int arrived = (events.size() + present.size()) / 2;
        if (arrived == weights.length && present.isEmpty()) {
            days.add(new Day(
                    rates, weights, events.stream().mapToInt(Integer::intValue).toArray()));
        }
        if (arrived < weights.length) {
            extend(plus(events, arrived + 1), plus(present, arrived + 1), rates, weights, days);
        }
        for (int car : present.subList(0, Math.min(rates.length, present.size()))) {
            extend(
                    plus(events, -car),
                    present.stream().filter(other -> other != car).toList(),
                    rates,
                    weights,
                    days);
        }
    }

    private static List<Integer> plus(List<Integer> list, int last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
