package garage.simulation;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One day's input. Spaces, cars and steps count from 1; event {@code k} is car k arriving, {@code -k} leaving. */
public final class Day {
    private final int[] rates;
    private final int[] weights;
    private final int[] events;

    /** Takes the arrays over without a copy, since a day can hold millions of numbers; do not write to them again. */
    public Day(int[] rates, int[] weights, int[] events) {
        this.rates = rates;
        this.weights = weights;
        this.events = events;
    }

    public int spaces() {
        return rates.length;
    }

    public int cars() {
        return weights.length;
    }

    public int steps() {
        return events.length;
    }

    /** A day that is still being written has too few events. */
    public boolean isFinished() {
        return steps() == 2 * cars();
    }

    /** Whether it has the same spaces and cars, whatever its events. */
    public boolean hasTheValuesOf(Day other) {
        return Arrays.equals(rates, other.rates) && Arrays.equals(weights, other.weights);
    }

    public int rate(int space) {
        return rates[space - 1];
    }

    public int weight(int car) {
        return weights[car - 1];
    }

    public int event(int step) {
        return events[step - 1];
    }

    public long fee(int car, int space) {
        return (long) weight(car) * rate(space);
    }

    public int topRate() {
        return Arrays.stream(rates).max().orElseThrow();
    }

    public int topWeight() {
        return Arrays.stream(weights).max().orElseThrow();
    }

    /** The cars in the order they arrive. */
    public int[] arrivals() {
        return Arrays.stream(events).filter(event -> event > 0).toArray();
    }

    public int[] rates() {
        return rates.clone();
    }

    public int[] weights() {
        return weights.clone();
    }

    public int[] events() {
        return events.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Day day && hasTheValuesOf(day) && Arrays.equals(events, day.events);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(rates), Arrays.hashCode(weights), Arrays.hashCode(events));
    }

    @Override
    public String toString() {
        return Arrays.toString(rates) + " / " + Arrays.toString(weights) + " / " + Arrays.toString(events);
    }
}
