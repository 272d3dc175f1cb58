package garage.check.search;

import garage.simulation.Day;
import garage.simulation.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Ways to make a day simpler. Each gives valid days that are strictly simpler, boldest first, so shrinking ends. */
final class Simplifications {
    static final List<Function<Day, List<Day>>> ALL = List.of(
            Simplifications::fewerCars,
            Simplifications::fewerSpaces,
            Simplifications::fewerOfBoth,
            Simplifications::fewerCarsAllAtOnce,
            Simplifications::renumbered,
            Simplifications::reordered);

    /** Changes to single events are not worth their runs on a day with more cars than this. */
    private static final int SMALL = 40;

    private static final int MOST_CARS_REORDERED = 8;
    private static final int MOST_PIECES = 4;

    private Simplifications() {}

    static Day firstCars(Day day, int count) {
        return withoutCars(day, new Piece(count, day.cars()));
    }

    static Day firstSpaces(Day day, int count) {
        return withoutSpaces(day, new Piece(count, day.spaces()));
    }

    static List<Day> fewerCars(Day day) {
        return pieces(day.cars()).stream().map(piece -> withoutCars(day, piece)).toList();
    }

    static List<Day> fewerSpaces(Day day) {
        return pieces(day.spaces()).stream()
                .map(piece -> withoutSpaces(day, piece))
                .toList();
    }

    /** A car that only fills a space can go together with it, though neither can go alone. */
    static List<Day> fewerOfBoth(Day day) {
        if (day.spaces() == 1 || day.cars() == 1 || day.cars() > SMALL) {
            return List.of();
        }
        Timeline timeline = new Timeline(day);
        int[] arrivals = day.arrivals();
        return IntStream.range(0, day.cars())
                .mapToObj(rank -> withoutSpaces(
                        withoutCars(day, new Piece(rank, rank + 1)),
                        new Piece(
                                timeline.visit(arrivals[rank]).space() - 1,
                                timeline.visit(arrivals[rank]).space())))
                .toList();
    }

    /** A limit on the queue, or on the spaces in use, takes the fewest cars when all come before any leaves. */
    static List<Day> fewerCarsAllAtOnce(Day day) {
        if (day.cars() <= SMALL) {
            return List.of();
        }
        Day fewer = firstCars(day, day.cars() - 1);
        int[] arrivals = fewer.arrivals();
        int[] events = IntStream.concat(
                        Arrays.stream(arrivals), Arrays.stream(arrivals).map(car -> -car))
                .toArray();
        return List.of(new Day(fewer.rates(), fewer.weights(), events));
    }

    record Piece(int from, int to) {
        boolean holds(int index) {
            return index >= from && index < to;
        }
    }

    /** Halves, then quarters and so on, last first. Of the finest cuts in a large day, only some are tried. */
    static List<Piece> pieces(int count) {
        List<Piece> pieces = new ArrayList<>();
        for (int size = count / 2; size >= 1; size /= 2) {
            int stride = Math.max(size, count > SMALL ? count / MOST_PIECES : 1);
            for (int to = count; to > 0; to -= stride) {
                pieces.add(new Piece(Math.max(0, to - size), to));
            }
        }
        return pieces;
    }

    /** The piece counts cars in the order they arrive. */
    private static Day withoutCars(Day day, Piece piece) {
        int[] arrivals = day.arrivals();
        return withCars(
                day,
                IntStream.range(0, day.cars())
                        .filter(rank -> !piece.holds(rank))
                        .map(rank -> arrivals[rank])
                        .sorted()
                        .toArray());
    }

    /** Keeps the given cars, numbered in the given order. */
    private static Day withCars(Day day, int[] cars) {
        int[] renamed = new int[day.cars() + 1];
        for (int i = 0; i < cars.length; i++) {
            renamed[cars[i]] = i + 1;
        }
        return new Day(
                day.rates(),
                Arrays.stream(cars).map(day::weight).toArray(),
                Arrays.stream(day.events())
                        .map(event -> Integer.signum(event) * renamed[Math.abs(event)])
                        .filter(event -> event != 0)
                        .toArray());
    }

    /** With fewer spaces a car may still be waiting when its turn to leave comes; it then leaves once it has parked. */
    private static Day withoutSpaces(Day day, Piece piece) {
        int[] rates = IntStream.range(0, day.spaces())
                .filter(index -> !piece.holds(index))
                .map(index -> day.rate(index + 1))
                .toArray();
        List<Integer> present = new ArrayList<>();
        Set<Integer> due = new HashSet<>();
        IntStream.Builder events = IntStream.builder();
        for (int event : day.events()) {
            if (event > 0) {
                present.add(event);
                events.add(event);
            } else {
                due.add(-event);
            }
            int place = 0;
            while (place < Math.min(rates.length, present.size())) {
                if (due.remove(present.get(place))) {
                    events.add(-present.remove(place));
                } else {
                    place++;
                }
            }
        }
        return new Day(rates, day.weights(), events.build().toArray());
    }

    static List<Day> renumbered(Day day) {
        Day inOrder = withCars(day, day.arrivals());
        return Arrays.equals(inOrder.events(), day.events()) ? List.of() : List.of(inOrder);
    }

    /** Moves a departure before the arrival next to it, or before a higher-numbered car's departure. */
    static List<Day> reordered(Day day) {
        List<Day> days = new ArrayList<>();
        Timeline timeline = new Timeline(day);
        for (int step = 2; step <= day.steps() && day.cars() <= MOST_CARS_REORDERED; step++) {
            int before = day.event(step - 1);
            int event = day.event(step);
            if (event < 0
                    && (before > 0 || before < event)
                    && timeline.visit(-event).parking() < step - 1) {
                int[] events = day.events();
                events[step - 2] = event;
                events[step - 1] = before;
                days.add(new Day(day.rates(), day.weights(), events));
            }
        }
        return days;
    }
}
