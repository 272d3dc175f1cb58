package garage.check.trial;

import garage.input.Wording;
import garage.simulation.Day;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a program charged on one day: for each car, the spaces whose rate it paid, once for each time. Charges do not say
 * when a car parked.
 */
public record Charges(Timeline rules, List<List<Integer>> spacesByCar) {
    public List<Integer> spaces(int car) {
        return spacesByCar.get(car - 1);
    }

    /** How often the fee of each space is in the total. Answers cannot tell a repeated charge from a multiplied one. */
    public Map<Integer, Long> times(int car) {
        return spaces(car).stream().collect(Collectors.groupingBy(space -> space, TreeMap::new, Collectors.counting()));
    }

    public boolean differ(int car) {
        return !spaces(car).equals(List.of(rules.visit(car).space()));
    }

    /** In the order in which they park by the rules. */
    public List<Integer> differingCars() {
        return Arrays.stream(rules.day().arrivals())
                .filter(this::differ)
                .boxed()
                .toList();
    }

    public boolean lacksItsRightFee(int car) {
        return !spaces(car).contains(rules.visit(car).space());
    }

    /**
     * Where to look: at the first car whose right fee is missing, or else at the first that differs. A car that paid its right
     * fee and another one may have been charged for that at any time.
     */
    public Visit firstToLookAt() {
        List<Integer> cars = differingCars();
        return rules.visit(
                cars.stream().filter(this::lacksItsRightFee).findFirst().orElse(cars.get(0)));
    }

    /** What a car paid, with the values of this day or of another with the same events. */
    private long paid(int car, Day day) {
        return spaces(car).stream().mapToLong(space -> day.fee(car, space)).sum();
    }

    public long total(Day day) {
        return IntStream.rangeClosed(1, day.cars())
                .mapToLong(car -> paid(car, day))
                .sum();
    }

    /** "Car 4: by the rules space 2 ($4,500); your program: space 1 ($2,700)." */
    public String line(int car) {
        Day day = rules.day();
        String charged = times(car).entrySet().stream()
                .map(space -> fee(day, car, space.getKey())
                        + (space.getValue() > 1 ? " counted " + space.getValue() + " times" : ""))
                .collect(Collectors.joining(" and "));
        return "Car " + car + ": by the rules " + fee(day, car, rules.visit(car).space()) + "; your program: "
                + (charged.isEmpty() ? "not charged" : charged) + ".";
    }

    public static String fee(Day day, int car, int space) {
        return "space " + space + " ($" + Wording.grouped(day.fee(car, space)) + ")";
    }
}
