package garage.check.search;

import garage.check.trial.Excerpt;
import garage.check.trial.Trial;
import garage.input.Wording;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads one program's answers, run after run. Among prompts and debug prints, a day's answer is its last number. That
 * number is called wrong only if some run had the revenue nowhere in its output, and if the number is the only one or
 * stands on a line like those that held right answers.
 */
final class AnswerReader {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("0|-?[1-9][0-9]{0,39}");
    private static final Pattern NUMBER = Pattern.compile(
            "(?:(?<!\\w)-)?(?:[0-9]{1,3}(?:,[0-9]{3}){1,6}(?![0-9])|[0-9]{1,40})(?:\\.[0-9]{1,40})?(?:[eE]\\+?[0-9]{1,2})?");
    private static final Pattern TAG = Pattern.compile("(?i)(?:#|\\bcase\\h*#?)\\h*[0-9]+");
    private static final int MOST_SEARCHED = 1 << 18;
    private static final int LINES_SHOWN = 5;

    /** {@code answers} are empty unless they are certain. {@code formatError} says what to change. */
    record Reading(List<BigInteger> answers, Optional<String> formatError) {}

    private final Set<String> answerLines = new HashSet<>();
    private boolean revenueAlwaysShown = true;

    Reading read(Trial trial, String printed) {
        List<BigInteger> right = trial.rightAnswers();
        boolean isPlain = isPlain(trial, printed);
        String output = trial.numbered() && !isPlain ? withSpacesAfterTags(printed, right) : printed;
        List<MatchResult> last = lastNumbers(output, trial);
        List<BigInteger> answers =
                last.stream().flatMap(number -> value(number).stream()).toList();
        boolean isShown = answers.equals(right) || right.stream().allMatch(revenue -> holds(output, revenue));
        revenueAlwaysShown &= isShown;
        if (answers.size() == right.size()) {
            String line = wordsAround(output, last.get(last.size() - 1).start());
            // With one car, a fee or a running total looks like the answer.
            if (answers.equals(right) && trial.cars() > right.size()) {
                answerLines.add(line);
            }
            if (isPlain) {
                return new Reading(answers, Optional.empty());
            }
            boolean isUsualPlace = answerLines.contains(line)
                    || NUMBER.matcher(TAG.matcher(output).replaceAll(""))
                                    .results()
                                    .count()
                            == right.size();
            if (answers.equals(right) || (!revenueAlwaysShown && isUsualPlace)) {
                return new Reading(
                        answers, Optional.of(advice(trial, printed, output.equals(printed) ? last : List.of())));
            }
        }
        String seen = isShown
                ? "The right revenue is in its output, but it is not the last number"
                        + (right.size() > 1 ? " of each day. " : ". ")
                : "The right revenue is not in its output, and it is not clear which number is its answer. ";
        boolean hasNumbers = NUMBER.matcher(output).find();
        return new Reading(List.of(), Optional.of((hasNumbers ? seen : "") + advice(trial, printed, List.of())));
    }

    /** Whether the output has the form that a judge wants, apart from white space. */
    private static boolean isPlain(Trial trial, String output) {
        int wordsADay = trial.numbered() ? 2 : 1;
        String[] words = output.strip().split("\\s+", wordsADay * trial.days().size() + 1);
        return words.length == wordsADay * trial.days().size()
                && IntStream.range(0, words.length)
                        .allMatch(i -> i % wordsADay == wordsADay - 1
                                ? PLAIN_NUMBER.matcher(words[i]).matches()
                                : words[i].equals("#" + (i / 2 + 1)));
    }

    /** "#1 5300" for "#15300". */
    private static String withSpacesAfterTags(String output, List<BigInteger> right) {
        String spaced = output;
        for (int day = 1; day <= right.size(); day++) {
            spaced = spaced.replace("#" + day + right.get(day - 1), "#" + day + " " + right.get(day - 1));
        }
        return spaced;
    }

    /** A day's output ends with a line that reads like the last one, or else before the next day's tag. */
    private static List<MatchResult> lastNumbers(String output, Trial trial) {
        int days = trial.days().size();
        Optional<MatchResult> last = lastNumber(output, 0, output.length());
        if (last.isEmpty() || !trial.numbered()) {
            return last.stream().toList();
        }
        List<MatchResult> tags = TAG.matcher(output).results().toList();
        String lastLine = wordsAround(output, last.get().start());
        if (tags.size() == days
                && (isPlain(trial, output) || TAG.matcher(lastLine).results().count() != 1)) {
            return IntStream.range(0, days)
                    .mapToObj(day -> lastNumber(
                            output,
                            tags.get(day).end(),
                            day + 1 < days ? tags.get(day + 1).start() : output.length()))
                    .flatMap(Optional::stream)
                    .toList();
        }
        return Pattern.compile(".+")
                .matcher(output)
                .results()
                .filter(line -> wordsAround(output, line.start()).equals(lastLine))
                .flatMap(line -> lastNumber(output, line.start(), line.end()).stream())
                .toList();
    }

    private static Optional<MatchResult> lastNumber(String output, int from, int to) {
        return NUMBER.matcher(output)
                .region(Math.max(from, to - MOST_SEARCHED), to)
                .results()
                .reduce((earlier, later) -> later)
                .filter(number -> !output.startsWith("#", number.start() - 1));
    }

    /** The line at a place, with each number as 0. */
    private static String wordsAround(String output, int place) {
        int end = output.indexOf('\n', place);
        String line = output.substring(output.lastIndexOf('\n', place) + 1, end < 0 ? output.length() : end);
        return NUMBER.matcher(line).replaceAll("0").strip();
    }

    private static Optional<BigInteger> value(MatchResult number) {
        BigDecimal value = new BigDecimal(number.group().replace(",", ""));
        return value.stripTrailingZeros().scale() <= 0 ? Optional.of(value.toBigInteger()) : Optional.empty();
    }

    /** Digits that another number touches count too, as when a line break is missing. */
    private static boolean holds(String output, BigInteger revenue) {
        return output.contains(revenue.toString()) || output.contains(Wording.grouped(revenue.longValue()));
    }

    private static String advice(Trial trial, String output, List<MatchResult> answers) {
        StringBuilder extra = new StringBuilder(output);
        boolean onlyExtra = !answers.isEmpty();
        for (int day = answers.size(); day >= 1 && onlyExtra; day--) {
            MatchResult answer = answers.get(day - 1);
            String tag = trial.numbered() ? "#" + day + " " : "";
            int tagAt = output.lastIndexOf(tag, answer.start());
            onlyExtra = PLAIN_NUMBER.matcher(answer.group()).matches()
                    && tagAt >= (day > 1 ? answers.get(day - 2).end() : 0);
            if (onlyExtra) {
                extra.delete(answer.start(), answer.end()).delete(tagAt, tagAt + tag.length());
            }
        }
        if (onlyExtra && !extra.toString().isBlank()) {
            return "Remove this extra output, or print it to standard error:"
                    + Excerpt.indented(Excerpt.firstLines(extra.toString(), LINES_SHOWN));
        }
        return (trial.numbered()
                        ? "Print one line per day: #, the day's number counted from 1, a space and the revenue."
                        : "Print the revenue in plain digits, and nothing else.")
                + (output.strip().lines().count() > 1
                        ? " Its output ends with:" + Excerpt.indented(Excerpt.lastLines(output, LINES_SHOWN))
                        : "");
    }
}
