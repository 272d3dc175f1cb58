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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds out whether a failure needs two equal weights or rates. */
final class EqualValues {
    /** Pulling more apart would change their size as well as their equality. */
    private static final int MOST_EQUAL = 8;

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
        if (groups.isEmpty()
                || groups.stream().mapToInt(List::size).sum() > MOST_EQUAL
                || judge.firstFailure(Stream.of(true, false)
                                .map(rising ->
                                        trial.with(List.of(kind.put(apart(values, groups, rising, kind.limit), day)))))
                        .isPresent()) {
            return Optional.empty();
        }
        String sentence = kind == TeachingValues.RATES ? "Spaces %s have the same rate. " : "Cars %s weigh the same. ";
        return Optional.of(groups.stream()
                        .map(group -> sentence.formatted(group.toString().replaceAll("^.(.*),(.*).$", "$1 and$2")))
                        .collect(Collectors.joining())
                + "The answer to this day is right when they differ.");
    }

    /** Each group gets the unused values nearest to its own. */
    private static int[] apart(int[] values, List<List<Integer>> groups, boolean rising, int limit) {
        int[] changed = values.clone();
        for (List<Integer> group : groups) {
            int equal = values[group.get(0) - 1];
            List<Integer> nearest = IntStream.rangeClosed(1, limit)
                    .filter(value -> value == equal || Arrays.stream(changed).noneMatch(used -> used == value))
                    .boxed()
                    .sorted(Comparator.comparingInt(value -> Math.abs(value - equal)))
                    .limit(group.size())
                    .sorted(rising ? Comparator.naturalOrder() : Comparator.reverseOrder())
                    .toList();
            IntStream.range(0, nearest.size()).forEach(i -> changed[group.get(i) - 1] = nearest.get(i));
        }
        return changed;
    }
}
