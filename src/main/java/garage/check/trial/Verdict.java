package garage.check.trial;

import garage.export.RevenueText;
import garage.simulation.Day;
import garage.simulation.Revenues;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * How a solution did on one trial. The kind is about its logic: a run whose answers can be found among other output has
 * the kind that those answers deserve, and a {@code formatError}.
 *
 * @param answers one a day, or none if they could not be read
 * @param day the first day that it got wrong, or 1
 * @param actual what it did, as the end of a sentence that starts "your program"
 * @param errors the end of its standard error, after a crash
 */
public record Verdict(
        Trial trial,
        Kind kind,
        List<BigInteger> answers,
        int day,
        String actual,
        String errors,
        Optional<String> formatError) {

    public enum Kind {
        CORRECT("Correct"),
        WRONG_ANSWER("Wrong answer"),
        WRONG_FORMAT("Wrong output format"),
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

    public static Verdict unanswered(Trial trial, Kind kind, String actual, String errors) {
        return new Verdict(trial, kind, List.of(), 1, actual, errors, Optional.empty());
    }

    public boolean isCorrect() {
        return kind == Kind.CORRECT;
    }

    /** The first day that it got wrong. */
    public Day failingDay() {
        return trial.days().get(day - 1);
    }

    /** "expected 30, your program printed 60". */
    public String comparison() {
        Revenues expected = trial.expected();
        String right =
                kind == Kind.WRONG_ANSWER ? RevenueText.line(expected, day) : Excerpt.inline(RevenueText.of(expected));
        return "expected " + right + ", your program " + actual;
    }
}
