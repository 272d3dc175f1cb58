package garage.ui.practice;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.util.Arrays;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes short days on which each rule decides at least once, against the guess that people tend to make. */
final class PracticeDays {
    private static final int SPACES = 3;
    private static final int CARS = 7;
    private static final int TOP_RATE = 9;
    private static final int WEIGHT_STEP = 100;
    private static final int WEIGHT_STEPS = 20;

    private PracticeDays() {}

    static Timeline next(DayGenerator generator) {
        return Stream.generate(() -> generator.day(SPACES, CARS, Traffic.RANDOM, TOP_RATE, WEIGHT_STEPS))
                .map(day -> new Day(
                        day.rates(),
                        Arrays.stream(day.weights())
                                .map(weight -> weight * WEIGHT_STEP)
                                .toArray(),
                        day.events()))
                .map(Timeline::new)
                .filter(day -> anyStep(day, PracticeDays::passesACheaperSpace)
                        && anyStep(day, PracticeDays::reusesASpace)
                        && anyStep(day, PracticeDays::passesALowerCarNumber))
                .findFirst()
                .orElseThrow();
    }

    private static boolean anyStep(Timeline day, BiPredicate<Timeline, Movement> test) {
        return Arrays.stream(day.day().arrivals())
                .mapToObj(car -> day.movements(day.visit(car).parking()))
                .anyMatch(moves -> test.test(day, moves.get(moves.size() - 1)));
    }

    private static boolean passesACheaperSpace(Timeline day, Movement parking) {
        return IntStream.rangeClosed(1, SPACES)
                .anyMatch(space -> day.occupant(parking.step(), space) == Attendant.NONE
                        && day.day().rate(space) < day.day().rate(parking.space()));
    }

    private static boolean reusesASpace(Timeline day, Movement parking) {
        return day.visit(parking.car()).eventsWaited() == 0 && day.carsServed(parking.step(), parking.space()) > 1;
    }

    private static boolean passesALowerCarNumber(Timeline day, Movement parking) {
        return day.waiting(parking.step()) > 0 && day.waitingCar(parking.step(), 1) < parking.car();
    }
}
