package garage.ui.practice;

import static garage.ui.text.Messages.text;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** How the first tries went. */
final class Score {
    private final Map<Rule, Integer> misses = new EnumMap<>(Rule.class);
    private int asked;
    private int lastStep;

    /** Only the first try at a step counts. {@code missed} is empty if that was right. */
    void count(int step, Optional<Rule> missed) {
        if (step > lastStep) {
            lastStep = step;
            asked++;
            missed.ifPresent(rule -> misses.merge(rule, 1, Integer::sum));
        }
    }

    boolean isEmpty() {
        return asked == 0;
    }

    String total() {
        return isEmpty()
                ? text("practice.noAnswers")
                : text(
                        "practice.score",
                        asked
                                - misses.values().stream()
                                        .mapToInt(Integer::intValue)
                                        .sum(),
                        asked);
    }

    String advice() {
        return misses.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(most -> text("practice.missed", most.getKey().wording()))
                .orElse(isEmpty() ? "" : text("practice.noneMissed"));
    }
}
