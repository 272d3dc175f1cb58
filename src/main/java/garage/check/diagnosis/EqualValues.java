package garage.check.diagnosis;

import garage.check.search.Judge;
import garage.check.search.TeachingValues;
import garage.check.trial.Trial;
import garage.simulation.Day;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds out whether a failure needs two equal weights or rates. A total that is rounded or overflows can be right by luck
 * after any change, so the answer must be right for many different values, and wrong for other equal ones.
 */
final class EqualValues {
    /** Pulling more apart would change their size as well as their equality. */
    private static final int MOST_EQUAL = 8;

    private static final int DISTANCES = 4;

    private EqualValues() {}

    static Optional<String> explain(Judge judge, Trial trial, TeachingValues kind)
            throws IOException, InterruptedException {
        Day day = trial.days().get(0);
        int[] values = kind.of(day);
        List<List<Integer>> groups = IntStream.rangeClosed(1, values.length)
                .boxed()
                .collect(Collectors.groupingBy(number -> values[number - 1], LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(group -> group.size() > 1)
                .toList();
        Function<IntBinaryOperator, Trial> changed =
                choice -> trial.with(List.of(kind.put(moved(values, groups, kind.limit, choice), day)));
        // One member of a group keeps its value: the first, and then the last.
        Stream<Trial> apart = IntStream.range(0, DISTANCES)
                .boxed()
                .flatMap(distance -> Stream.of(
                        changed.apply((member, size) -> member == 0 ? 0 : member + distance),
                        changed.apply((member, size) -> member == size - 1 ? 0 : size - 1 - member + distance)));
        if (groups.isEmpty()
                || groups.stream().mapToInt(List::size).sum() > MOST_EQUAL
                || judge.firstFailure(apart).isPresent()
                || judge.firstFailure(Stream.of(changed.apply((member, size) -> 1)))
                        .isEmpty()) {
            return Optional.empty();
        }
        String sentence = kind == TeachingValues.RATES ? "Spaces %s have the same rate. " : "Cars %s weigh the same. ";
        return Optional.of(groups.stream()
                        .map(group -> sentence.formatted(group.toString().replaceAll("^.(.*),(.*).$", "$1 and$2")))
                        .collect(Collectors.joining())
                + "The answer to this day is right when they differ.");
    }

    /** Each member of a group gets a value that no other group uses. {@code choice} counts from the nearest, its own. */
    private static int[] moved(int[] values, List<List<Integer>> groups, int limit, IntBinaryOperator choice) {
        int[] changed = values.clone();
        for (List<Integer> group : groups) {
            int equal = values[group.get(0) - 1];
            List<Integer> nearest = IntStream.rangeClosed(1, limit)
                    .filter(value -> value == equal || Arrays.stream(changed).noneMatch(used -> used == value))
                    .boxed()
                    .sorted(Comparator.comparingInt(value -> Math.abs(value - equal)))
                    .toList();
            for (int member = 0; member < group.size(); member++) {
                changed[group.get(member) - 1] =
                        nearest.get(Math.min(nearest.size() - 1, choice.applyAsInt(member, group.size())));
            }
        }
        return changed;
    }
}
