package garage.simulation;

import java.util.Arrays;

/** The largest values a day may hold. Every value is at least 1. */
public record Limits(int spaces, int cars, int rate, int weight) {
    public static final Limits CONTEST = new Limits(100, 2_000, 100, 10_000);

    /** What Garage accepts. The largest revenue, 10^18, still fits a {@code long}. */
    public static final Limits GARAGE = new Limits(1_000, 1_000_000, 1_000_000, 1_000_000);

    public boolean allow(Day day) {
        return day.spaces() <= spaces
                && day.cars() <= cars
                && Arrays.stream(day.rates()).allMatch(value -> value <= rate)
                && Arrays.stream(day.weights()).allMatch(value -> value <= weight);
    }
}
