package garage.check.search;

import garage.simulation.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Rates and weights for a day that teaches: round, all different, and far enough apart to read charges with. */
public final class TeachingValues {
    // The second is lower than the first and the third higher, so a choice by value differs from a choice by number.
    private static final int[] FIRST_RATES = {5, 3, 7};
    private static final int[] FIRST_WEIGHTS = {1000, 700, 1200, 400};
    private static final int WEIGHT_STEP = 100;

    private TeachingValues() {}

    /** Empty if the contest's limits leave no room for that many. */
    static Optional<int[]> rates(int spaces) {
        int[] rates = IntStream.concat(Arrays.stream(FIRST_RATES), IntStream.iterate(9, rate -> rate + 2))
                .limit(spaces)
                .toArray();
        return Optional.of(rates).filter(all -> all[spaces - 1] < Limits.CONTEST.rate());
    }

    static Optional<int[]> weights(int cars) {
        int[] weights = IntStream.concat(
                        Arrays.stream(FIRST_WEIGHTS), IntStream.iterate(1500, weight -> weight + WEIGHT_STEP))
                .limit(cars)
                .toArray();
        return Optional.of(weights).filter(all -> all[cars - 1] < Limits.CONTEST.weight());
    }

    /** TeachingValues from {@code pool} that compare with each other as {@code model}'s do, ties included. */
    public static int[] inOrderOf(int[] model, int[] pool) {
        int[] ranks = Arrays.stream(model).distinct().sorted().toArray();
        int[] sorted = Arrays.stream(pool).sorted().toArray();
        return Arrays.stream(model)
                .map(value -> sorted[Arrays.binarySearch(ranks, value)])
                .toArray();
    }

    /** What to try in place of some values, the most teaching first. The last ones keep more of what a failure may need. */
    static List<int[]> replacements(int[] values, int[] teaching) {
        List<int[]> tries = new ArrayList<>(List.of(teaching));
        tries.add(inOrderOf(withoutTies(values), teaching));
        tries.add(inOrderOf(values, teaching));
        return tries;
    }

    private static int[] withoutTies(int[] values) {
        return IntStream.range(0, values.length)
                .map(index -> values[index] * values.length + index)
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
