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
    private final AnswerReader reader = new AnswerReader();
    private final ExitCodes exitCodes = new ExitCodes(OperatingSystem.CURRENT);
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
        String output = withSpacesAfterLabels(trial, run.output());
        AnswerReader.Reading reading = reader.read(trial, output);
        OutputAdvice advice = new OutputAdvice(trial, output, reading);
        boolean isPlain = reading.isPlain() && output.equals(run.output());
        List<BigInteger> answers = reading.values();
        int wrongDay = answers.isEmpty()
                ? -1
                : Arrays.mismatch(answers.toArray(), trial.rightAnswers().toArray());
        Verdict.Kind kind = isPlain ? Verdict.Kind.CORRECT : Verdict.Kind.WRONG_FORMAT;
        if (wrongDay >= 0) {
            kind = Verdict.Kind.WRONG_ANSWER;
            actual = "printed " + wrongAnswer(trial, reading, wrongDay);
        } else if (advice.lacksAValue) {
            kind = Verdict.Kind.NO_ANSWER;
        } else if (!run.succeeded()) {
            kind = Verdict.Kind.WRONG_EXIT_CODE;
        }
        return new Verdict(
                trial,
                run,
                kind,
                answers,
                reading.showsRevenue(),
                actual,
                isPlain ? Optional.empty() : Optional.of(advice.text()));
    }

    /** "#1 5300" for "#15300". */
    private static String withSpacesAfterLabels(Trial trial, String output) {
        if (!trial.numbered() || output.contains("#1 ")) {
            return output;
        }
        String spaced = output;
        List<BigInteger> revenues = trial.rightAnswers();
        for (int day = 1; day <= trial.days().size(); day++) {
            String revenue = revenues.get(day - 1).toString();
            spaced = spaced.replaceAll("#" + day + revenue + "\\b", "#" + day + " " + revenue);
        }
        return spaced;
    }

    /** A crash may cut the output short at a running total, so only an output that is exactly right counts as an answer. */
    private Verdict crash(Trial trial, Run run) {
        AnswerReader.Reading reading = new AnswerReader().read(trial, run.output());
        boolean isRight = reading.isPlain() && reading.values().equals(trial.rightAnswers());
        String actual = (run.output().isBlank() ? "" : "printed " + Excerpt.quoted(run.output()) + " and ")
                + exitCodes.describeCrash(run.exitCode());
        return new Verdict(
                trial,
                run,
                Verdict.Kind.CRASH,
                isRight ? reading.values() : List.of(),
                isRight,
                actual,
                Optional.empty());
    }

    private static Verdict unanswered(Trial trial, Run run, Verdict.Kind kind, String actual) {
        return new Verdict(trial, run, kind, List.of(), false, actual, Optional.empty());
    }

    private static String wrongAnswer(Trial trial, AnswerReader.Reading reading, int index) {
        String number = reading.answers().get(index).text();
        if (reading.isPlain()) {
            return (trial.numbered() ? "#" + (index + 1) + " " : "") + number;
        }
        return number + (trial.days().size() == 1 ? " as its last number" : " for that day");
    }
}
