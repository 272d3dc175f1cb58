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

    /** The same report, with more said about its failure. */
    default Report with(Failure explained) {
        return explained;
    }

    /** A run on the user's own input. {@code outcome} has the parts of a failure even if the answer was right, and nothing was shrunk. */
    record OnOwnInput(OwnInput input, Failure outcome) implements Report {
        @Override
        public Optional<Failure> failure() {
            return Optional.of(outcome).filter(run -> run.smallest().kind() != Verdict.Kind.CORRECT);
        }

        @Override
        public Optional<Verdict> verdict() {
            return Optional.of(outcome.smallest());
        }

        @Override
        public Report with(Failure explained) {
            return new OnOwnInput(input, explained);
        }

        /** "day.in", or "day 2 of days.in". Of several days that ran together, only a wrong answer belongs to one. */
        public String place() {
            Verdict verdict = outcome.smallest();
            boolean isOfOneDay = verdict.trial().days().size() == 1 || verdict.kind() == Verdict.Kind.WRONG_ANSWER;
            return (input.days().size() > 1 && isOfOneDay ? "day " + input.dayOf(verdict) + " of " : "") + input.name();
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
     * @param smallest the smallest one found that fails in the same way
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
            int step)
            implements Report {
        private static final int ERROR_LINES = 8;

        Failure after(List<Finding> earlier) {
            List<Finding> all =
                    Stream.concat(earlier.stream(), findings.stream()).toList();
            return new Failure(test, first, smallest, summary, charges, all, step);
        }

        Failure before(List<Finding> later) {
            List<Finding> all = Stream.concat(findings.stream(), later.stream()).toList();
            return new Failure(test, first, smallest, summary, charges, all, step);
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
