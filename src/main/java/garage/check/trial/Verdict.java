package garage.check.trial;

import garage.export.RevenueText;
import garage.simulation.Day;
import garage.simulation.Revenues;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How a solution did on one trial. The kind is its worst error, so its answers may be right although it is not correct.
 *
 * @param run with only the start of a long output
 * @param answers one a day, or none if they are not certain
 * @param showsRevenue whether every right answer is somewhere in its output
 * @param actual what it did, as the end of a sentence that starts "your program"
 * @param formatError what to say about an output that is not in a judge's format
 * @param day the number of the day that it speaks of: for a wrong answer, one that the program got wrong
 */
public record Verdict(
        Trial trial,
        Run run,
        Kind kind,
        List<BigInteger> answers,
        boolean showsRevenue,
        String actual,
        Optional<String> formatError,
        int day) {
    public static final int MOST_OUTPUT_KEPT = 4096;

    public enum Kind {
        CORRECT("Correct"),
        WRONG_ANSWER("Wrong answer"),
        NO_ANSWER("No answer"),
        WRONG_FORMAT("Wrong output format"),
        WRONG_EXIT_CODE("Wrong exit code"),
        CRASH("Crash"),
        TIME_OUT("Time-out"),
        FLOOD("Too much output");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public Verdict {
        run = run.withOutput(run.output().substring(0, Math.min(run.output().length(), MOST_OUTPUT_KEPT)));
    }

    /** It speaks of the first wrong day. */
    public Verdict(
            Trial trial,
            Run run,
            Kind kind,
            List<BigInteger> answers,
            boolean showsRevenue,
            String actual,
            Optional<String> formatError) {
        this(
                trial,
                run,
                kind,
                answers,
                showsRevenue,
                actual,
                formatError,
                Math.max(
                                0,
                                Arrays.mismatch(
                                        answers.toArray(), trial.rightAnswers().toArray()))
                        + 1);
    }

    public Verdict withStreams(Optional<Run.Streams> streams) {
        return new Verdict(trial, run.withStreams(streams), kind, answers, showsRevenue, actual, formatError, day);
    }

    /** It speaks of another day, unless that would hide the error. */
    public Verdict ifPossibleOf(int other) {
        boolean isWrongToo = kind == Kind.WRONG_ANSWER
                && !answers.get(other - 1).equals(trial.rightAnswers().get(other - 1));
        return other != day && (isWrongToo || kind != Kind.WRONG_ANSWER)
                ? new Verdict(
                        trial,
                        run,
                        kind,
                        answers,
                        showsRevenue,
                        isWrongToo ? "printed " + answers.get(other - 1) + " for that day" : actual,
                        formatError,
                        other)
                : this;
    }

    public boolean hasRightAnswers() {
        return kind != Kind.WRONG_ANSWER && !answers.isEmpty();
    }

    public boolean failsLike(Verdict other) {
        return kind == other.kind
                && showsRevenue == other.showsRevenue
                && hasRightAnswers() == other.hasRightAnswers()
                && (!hasRightAnswers() || formatError.isPresent() == other.formatError.isPresent());
    }

    /** Of several days that ran together, only a wrong answer belongs to one. */
    public boolean isOfOneDay() {
        return trial.days().size() == 1 || kind == Kind.WRONG_ANSWER;
    }

    public Day failingDay() {
        return trial.days().get(day() - 1);
    }

    /** "expected 30, your program printed 60". */
    public String comparison() {
        Revenues expected = trial.expected();
        String right = kind == Kind.WRONG_ANSWER || expected.days() == 1
                ? RevenueText.line(expected, day())
                : Excerpt.quoted(RevenueText.of(expected));
        return "expected " + right + ", your program " + actual;
    }

    /** What to do about its format and its exit code. */
    public List<String> advice() {
        List<String> advice = new ArrayList<>();
        boolean isMainError = kind == Kind.WRONG_FORMAT || kind == Kind.NO_ANSWER;
        formatError.ifPresent(words -> advice.add((isMainError ? "" : "The output format is wrong too. ") + words));
        if (kind == Kind.WRONG_EXIT_CODE && hasRightAnswers()) {
            advice.add("End the program with exit code 0. In C and C++, that is \"int main\" with \"return 0;\".");
        } else if (kind == Kind.WRONG_ANSWER && !run.succeeded()) {
            advice.add("Its exit code is " + run.exitCode() + ", and must be 0.");
        }
        return advice;
    }
}
