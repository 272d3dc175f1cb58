package garage.check.search;

import garage.check.trial.Excerpt;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.input.Wording;
import garage.system.OperatingSystem;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Gives each run of one program its verdict, and the words for what it did. */
final class Grader {
    private static final int LINES_SHOWN = 5;

    private final AnswerReader reader = new AnswerReader();
    private final ExitCodes exitCodes = new ExitCodes();
    private final Duration timeLimit;

    Grader(Duration timeLimit) {
        this.timeLimit = timeLimit;
    }

    Verdict grade(Trial trial, Run run) {
        String printed = Excerpt.quoted(run.output());
        if (run.ending() == Run.Ending.FLOODED) {
            String actual = "printed more than " + (Run.MOST_OUTPUT_BYTES >> 20) + " MiB, starting with " + printed;
            return unanswered(trial, run, Verdict.Kind.FLOOD, actual);
        }
        if (run.timedOut()) {
            String actual = "was still running after " + Wording.seconds(timeLimit)
                    + (run.output().isBlank() ? "" : ", and had printed " + printed);
            return unanswered(trial, run, Verdict.Kind.TIME_OUT, actual);
        }
        if (exitCodes.isCrash(run)) {
            return crash(trial, run);
        }
        String actual = "printed " + printed + (run.succeeded() ? "" : " and " + ExitCodes.describe(run.exitCode()));
        if (run.output().isBlank()) {
            return unanswered(trial, run, Verdict.Kind.NO_ANSWER, actual);
        }
        AnswerReader.Reading reading = reader.read(trial, run.output());
        List<BigInteger> answers = reading.values();
        int wrongDay = answers.isEmpty()
                ? -1
                : Arrays.mismatch(answers.toArray(), trial.rightAnswers().toArray());
        Verdict.Kind kind = reading.isPlain() ? Verdict.Kind.CORRECT : Verdict.Kind.WRONG_FORMAT;
        if (wrongDay >= 0) {
            kind = Verdict.Kind.WRONG_ANSWER;
            actual = "printed " + wrongAnswer(trial, reading, wrongDay);
        } else if (!run.succeeded()) {
            kind = Verdict.Kind.WRONG_EXIT_CODE;
        }
        boolean isQuotedInFull =
                wrongDay < 0 && run.output().strip().lines().limit(2).count() == 1;
        Optional<String> advice = reading.isPlain()
                ? Optional.empty()
                : Optional.of(advice(trial, run.output(), reading) + (isQuotedInFull ? "" : ending(run.output())));
        return new Verdict(trial, run, kind, answers, actual, advice);
    }

    /** A crash may cut the output short at a running total, so only an output that is exactly right counts as an answer. */
    private static Verdict crash(Trial trial, Run run) {
        AnswerReader.Reading reading = new AnswerReader().read(trial, run.output());
        boolean isRight = reading.isPlain() && reading.values().equals(trial.rightAnswers());
        String actual = (run.output().isBlank() ? "" : "printed " + Excerpt.quoted(run.output()) + " and ")
                + ExitCodes.describeCrash(run.exitCode(), OperatingSystem.CURRENT);
        return new Verdict(
                trial, run, Verdict.Kind.CRASH, isRight ? reading.values() : List.of(), actual, Optional.empty());
    }

    private static Verdict unanswered(Trial trial, Run run, Verdict.Kind kind, String actual) {
        return new Verdict(trial, run, kind, List.of(), actual, Optional.empty());
    }

    private static String wrongAnswer(Trial trial, AnswerReader.Reading reading, int index) {
        String number = reading.answers().get(index).text();
        if (reading.isPlain()) {
            return (trial.numbered() ? "#" + (index + 1) + " " : "") + number;
        }
        return number + (trial.days().size() == 1 ? " as its last number" : " for that day");
    }

    private static String advice(Trial trial, String output, AnswerReader.Reading reading) {
        String seen = reading.showsRevenue() && reading.answers().isEmpty()
                ? "The right revenue is in its output, but it is not the last number"
                        + (trial.days().size() > 1 ? " of each day. " : ". ")
                : "";
        boolean hasExtraWords = output.strip().split("\\s+", trial.wordsExpected() + 1).length > trial.wordsExpected();
        return seen
                + (hasExtraWords ? "Remove the extra output, or print it to standard error. " : "")
                + (trial.numbered()
                        ? "Print one line per day: #, the day's number counted from 1, a space and the revenue."
                        : "Print the revenue in plain digits, and nothing else.");
    }

    private static String ending(String output) {
        return " Its output ends with:" + Excerpt.indented(Excerpt.lastLines(output.stripTrailing(), LINES_SHOWN));
    }
}
