package garage.check.search;

import garage.simulation.Day;
import garage.simulation.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rates and weights for a day that teaches: round, all different, and far enough apart to read charges with. */
public enum TeachingValues {
    RATES(Limits.CONTEST.rate()),
    WEIGHTS(Limits.CONTEST.weight());

    public final int limit;

    TeachingValues(int limit) {
        this.limit = limit;
    }

    public int[] of(Day day) {
        return this == RATES ? day.rates() : day.weights();
    }

    public Day put(int[] values, Day day) {
        return new Day(this == RATES ? values : day.rates(), this == WEIGHTS ? values : day.weights(), day.events());
    }

    /** Empty if the contest's limits leave no room for that many. */
    Optional<int[]> first(int count) {
        // The second is lower than the first and the third higher, so a choice by value differs from one by number.
        IntStream values = this == RATES
                ? IntStream.concat(IntStream.of(5, 3), IntStream.iterate(7, rate -> rate + 2))
                : IntStream.concat(IntStream.of(1000, 700, 1200, 400), IntStream.iterate(1500, weight -> weight + 100));
        return Optional.of(values.limit(count).toArray()).filter(all -> all[count - 1] < limit);
    }

    /** Values from {@code pool} that compare with each other as {@code model}'s do, ties included. */
    public static int[] inOrderOf(int[] model, int[] pool) {
        int[] ranks = Arrays.stream(model).distinct().sorted().toArray();
        int[] sorted = Arrays.stream(pool).sorted().toArray();
        return Arrays.stream(model)
                .map(value -> sorted[Arrays.binarySearch(ranks, value)])
                .toArray();
    }

    /** What to try in place of some values, the most teaching first. The last ones keep more of what a failure may need. */
    static List<int[]> replacements(int[] values, int[] teaching) {
        return List.of(teaching, inOrderOf(withoutTies(values, 1), teaching), inOrderOf(values, teaching));
    }

    /** Numbers in the order of the values. Of two equal values the later gets the higher if {@code direction} is 1, and the lower if it is -1. */
    public static int[] withoutTies(int[] values, int direction) {
        int[] ranks = Arrays.stream(values).distinct().sorted().toArray();
        return IntStream.range(0, values.length)
                .map(index -> Arrays.binarySearch(ranks, values[index]) * values.length + direction * index)
                .toArray();
    }

    /** With one value that is tied or not round replaced by a teaching one that is not in use, if it is such a value. */
    static Optional<int[]> withOneReplaced(int[] values, int index, int[] teaching) {
        boolean isFine = Arrays.stream(teaching).anyMatch(value -> value == values[index])
                && Arrays.stream(values).filter(value -> value == values[index]).count() == 1;
        return Arrays.stream(teaching)
                .filter(value -> !isFine && Arrays.stream(values).noneMatch(used -> used == value))
                .mapToObj(value -> {
                    int[] changed = values.clone();
                    changed[index] = value;
                    return changed;
                })
                .findFirst();
    }
}
