package garage.check;

import garage.check.process.ProcessRunner;
import garage.export.RevenueText;
import garage.input.Wording;
import garage.simulation.Revenues;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How a solution did on one trial.
 *
 * @param answers one a day, if the output had the right form
 * @param day the first day that it got wrong, or 1
 * @param actual what it did, as the end of a sentence that starts "your program"
 * @param errors the end of its standard error, after a crash
 */
public record Verdict(Trial trial, Kind kind, List<BigInteger> answers, int day, String actual, String errors) {
    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,39}");
    private static final int ERROR_LINES = 8;

    public enum Kind {
        CORRECT("Correct"),
        WRONG_ANSWER("Wrong answer"),
        NOT_A_NUMBER("Output is not a bare number"),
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

    public static Verdict of(Trial trial, Run run, Duration timeout) {
        if (run.ending() == Run.Ending.FLOODED) {
            return failed(
                    trial, Kind.FLOOD, "printed more than " + (ProcessRunner.MOST_OUTPUT_BYTES >> 20) + " MiB", "");
        }
        if (run.ending() == Run.Ending.TIMED_OUT) {
            String seconds = BigDecimal.valueOf(timeout.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            return failed(trial, Kind.TIME_OUT, "was still running after " + seconds + " s", "");
        }
        if (run.exitCode() != 0) {
            long skipped = Math.max(0, run.errorEnd().lines().count() - ERROR_LINES);
            return failed(
                    trial,
                    Kind.CRASH,
                    "ended with exit code " + run.exitCode(),
                    excerpt(run.errorEnd().lines().skip(skipped)));
        }
        return compare(trial, run.output().strip());
    }

    private static Verdict compare(Trial trial, String output) {
        List<String> words = List.of(output.split("\\s+"));
        int wordsADay = trial.numbered() ? 2 : 1;
        boolean wellFormed = words.size() == wordsADay * trial.days().size()
                && IntStream.range(0, words.size())
                        .allMatch(i -> i % wordsADay == wordsADay - 1
                                ? NUMBER.matcher(words.get(i)).matches()
                                : words.get(i).equals("#" + (i / 2 + 1)));
        if (!wellFormed) {
            String printed = output.isEmpty() ? "nothing" : '"' + Wording.printable(output, 60) + '"';
            return failed(trial, Kind.NOT_A_NUMBER, "printed " + printed, "");
        }
        List<BigInteger> answers = IntStream.rangeClosed(1, trial.days().size())
                .mapToObj(day -> new BigInteger(words.get(day * wordsADay - 1)))
                .toList();
        Revenues expected = trial.expected();
        for (int day = 1; day <= answers.size(); day++) {
            if (!answers.get(day - 1).equals(BigInteger.valueOf(expected.ofDay(day)))) {
                String printed = String.join(" ", words.subList((day - 1) * wordsADay, day * wordsADay));
                return new Verdict(trial, Kind.WRONG_ANSWER, answers, day, "printed " + printed, "");
            }
        }
        return new Verdict(trial, Kind.CORRECT, answers, 1, "", "");
    }

    private static Verdict failed(Trial trial, Kind kind, String actual, String errors) {
        return new Verdict(trial, kind, List.of(), 1, actual, errors);
    }

    /** Lines from another program, made safe to show. */
    public static String excerpt(Stream<String> lines) {
        return lines.map(line -> Wording.printable(line, 200)).collect(Collectors.joining("\n"));
    }

    /** "expected 30, your program printed 60". */
    public String comparison() {
        Revenues expected = trial.expected();
        String right = kind == Kind.WRONG_ANSWER
                ? RevenueText.line(expected, day)
                : Wording.printable(RevenueText.of(expected).strip(), 60);
        return "expected " + right + ", your program " + actual;
    }
}
