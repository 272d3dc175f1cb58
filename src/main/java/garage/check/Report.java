package garage.check;

import garage.check.trial.Charges;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The result of a check.
 *
 * @param passed how many trials came before the one that failed, or how many there were
 * @param warnings what may be wrong in a program whose answers were right
 */
public record Report(int passed, Optional<Failure> failure, List<Finding> warnings) {
    /**
     * How a solution failed.
     *
     * @param first the trial that failed first
     * @param smallest the smallest one found that fails in the same way
     * @param charges what it charged on the smallest, if its answers show that
     * @param step the step of the failing day at which to look, or 0
     */
    public record Failure(Trial first, Verdict smallest, Optional<Charges> charges, List<Finding> findings, int step) {
        private static final int ERROR_LINES = 8;

        /** What the source shows goes first. Standard error is shown only if the source does not explain it. */
        Failure with(List<Finding> inSource) {
            List<Finding> all = new ArrayList<>(inSource);
            if (inSource.isEmpty() && !smallest.errors().isBlank()) {
                all.add(new Finding("Its standard error ends with:"
                        + Excerpt.indented(Excerpt.lastLines(smallest.errors(), ERROR_LINES))));
            }
            all.addAll(findings);
            return new Failure(first, smallest, charges, List.copyOf(all), step);
        }
    }
}
