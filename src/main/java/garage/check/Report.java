package garage.check;

import garage.check.trial.Charges;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The result of a check. */
public sealed interface Report {
    default Optional<Failure> failure() {
        return this instanceof Failure failure ? Optional.of(failure) : Optional.empty();
    }

    /** The one run that the report shows, if it has one. */
    default Optional<Verdict> verdict() {
        return failure().map(Failure::smallest);
    }

    /** What goes straight under the verdict. */
    default List<String> summary() {
        return List.of();
    }

    /** The user's own input, if that ran in place of the tests. */
    default Optional<OwnInput> ownInput() {
        return Optional.empty();
    }

    /** A right answer to the user's own input, which is no pass. */
    record RightOnOwnInput(OwnInput input, Verdict run, List<String> summary) implements Report {
        @Override
        public Optional<Verdict> verdict() {
            return Optional.of(run);
        }

        @Override
        public Optional<OwnInput> ownInput() {
            return Optional.of(input);
        }
    }

    /** {@code warnings} are what may be wrong in a program whose answers were right. */
    record Passed(int tests, Duration slowest, List<Finding> warnings) implements Report {}

    /** {@code error} is the first one, as the tool printed it, and {@code tool} is that tool's name and version. */
    record NotCompiled(String file, String error, String tool) implements Report {
        /** The first line. Python and Node.js start with the place, and give the cause on a later line. */
        public String firstLine() {
            String first = error.lines().findFirst().orElse("").strip();
            return error.lines()
                    .filter(line -> line.matches("\\w*Error: .*|\\S.*: (fatal )?error: .*"))
                    .findFirst()
                    .filter(cause -> !cause.equals(first))
                    .map(cause -> first + ": " + cause)
                    .orElse(first);
        }
    }

    /**
     * How a solution failed.
     *
     * @param test the number of the trial that failed first, if it was one of the planned ones
     * @param first that trial
     * @param smallest the smallest one found that fails in the same way; an input of the user's own is not shrunk
     * @param summary what goes straight under the verdict
     * @param charges what it charged on the smallest, if its answers show that
     * @param step the step of the failing day at which to look, or 0
     */
    record Failure(
            OptionalInt test,
            Trial first,
            Verdict smallest,
            List<String> summary,
            Optional<Charges> charges,
            List<Finding> findings,
            int step,
            Optional<OwnInput> ownInput)
            implements Report {
        private static final int ERROR_LINES = 8;

        Failure after(List<Finding> earlier) {
            return with(Stream.concat(earlier.stream(), findings.stream()));
        }

        Failure before(List<Finding> later) {
            return with(Stream.concat(findings.stream(), later.stream()));
        }

        private Failure with(Stream<Finding> all) {
            return new Failure(test, first, smallest, summary, charges, all.toList(), step, ownInput);
        }

        /** That is shown only where it may explain a missing answer, and no line of the source does. */
        Failure withStandardError() {
            String errors = smallest.run().errors();
            boolean mayExplain = !errors.isBlank()
                    && (smallest.answers().isEmpty() || !smallest.run().succeeded());
            return mayExplain
                            && findings.stream()
                                    .allMatch(finding -> finding.place().isEmpty())
                    ? after(List.of(new Finding("Its standard error ends with:"
                            + Excerpt.indented(Excerpt.lastLines(errors, ERROR_LINES)))))
                    : this;
        }
    }
}
