package garage.check.search;

import garage.check.trial.Excerpt;
import garage.check.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What to say about an output that is not in a judge's format. Advice is given only where following it would help. */
final class OutputAdvice {
    private static final int LINES_SHOWN = 5;
    private static final String NO_VALUE = "\\b(nan|inf|infinity|undefined|null|none)\\b";
    /** After a day's label or after the last number; or a whole output with no digit but its labels'. */
    private static final Pattern LACKS_A_VALUE =
            Pattern.compile("(?i)#\\d+\\h+-?" + NO_VALUE + "|" + NO_VALUE + "\\D*+\\z|\\A(?:#\\d{1,2}\\b|\\D)*+\\z");
    /** The start of the answer's line, or a line such as "#0" or "Case 1:". */
    private static final Pattern MAY_BE_A_LABEL = Pattern.compile("(?im)^(?:.*+\\z|.*(?:#|case).*)");

    /** Then the error is in what the program calculated, and no way of printing that would help. */
    final boolean lacksAValue;

    private final Trial trial;
    private final String output;
    private final AnswerReader.Reading reading;

    OutputAdvice(Trial trial, String output, AnswerReader.Reading reading) {
        this.trial = trial;
        this.output = output;
        this.reading = reading;
        lacksAValue =
                reading.marked().isEmpty() && LACKS_A_VALUE.matcher(output).find();
    }

    String text() {
        String extra = extra();
        // Its start and its end would overlap.
        boolean isShort = extra.lines()
                        .filter(line -> !line.isBlank())
                        .limit(2 * LINES_SHOWN + 1)
                        .count()
                <= 2 * LINES_SHOWN;
        List<String> sentences = new ArrayList<>();
        if (reading.answers().isEmpty()) {
            sentences.add(whereTheRevenueIs());
        }
        boolean needsOnlyRemoval =
                !extra.isBlank() && !trial.numbered() && reading.marked().get(0).isPlain();
        if (!needsOnlyRemoval && !lacksAValue) {
            sentences.add(
                    trial.numbered()
                            ? "Print one line per day: #, the day's number counted from 1, a space and the revenue."
                            : "Print the revenue in plain digits, and nothing else.");
        }
        if (!extra.isBlank()) {
            sentences.add((reading.showsRevenue() ? "Remove" : "Once the number is right, remove")
                    + " this extra output, or print it to standard error:"
                    + Excerpt.indented(Excerpt.firstLines(extra, isShort ? 2 * LINES_SHOWN : LINES_SHOWN)));
        }
        String text = String.join(" ", sentences).strip();
        boolean isAllShown = extra.isBlank() ? output.strip().lines().limit(2).count() == 1 : isShort;
        return isAllShown
                ? text
                : text + (extra.isBlank() ? " " : "\n") + "Its output ends with:"
                        + Excerpt.indented(Excerpt.lastLines(output.stripTrailing(), LINES_SHOWN));
    }

    private String whereTheRevenueIs() {
        if (reading.showsRevenue()) {
            return "The right revenue is in its output, but it is not the last number"
                    + (trial.days().size() > 1 ? " of each day." : ".");
        }
        // It may be there, rounded or joined to the next number.
        if (PrintedNumber.lastIn(output).filter(PrintedNumber::mayBeRounded).isPresent()
                || (trial.numbered() && trial.rightAnswers().stream().allMatch(each -> output.contains("" + each)))) {
            return "";
        }
        boolean hasAChoice = !lacksAValue
                && AnswerReader.unlabelled(output)
                        .skip(trial.days().size())
                        .findAny()
                        .isPresent();
        return "The right revenue is not in its output"
                + (trial.days().size() > 1 ? " for every day" : "")
                + (hasAChoice ? ", and it is not clear which number is its answer." : ".");
    }

    /** The output without the marked numbers and their labels, or nothing if no number is marked. */
    private String extra() {
        StringBuilder rest = new StringBuilder(reading.marked().isEmpty() ? "" : output);
        for (int day = reading.marked().size(); day >= 1; day--) {
            PrintedNumber number = reading.marked().get(day - 1);
            rest.delete(number.start(), number.end());
            if (trial.numbered()) {
                int from = day == 1 ? 0 : reading.marked().get(day - 2).end();
                rest.replace(from, number.start(), withoutLabel(output.substring(from, number.start()), day));
            }
        }
        return rest.toString();
    }

    /** Where the right label is missing, what may stand in its place must be corrected, and not removed. */
    private static String withoutLabel(String before, int day) {
        Matcher right = Pattern.compile("(?s)(.*)#" + day + "(?!\\d)(.*)").matcher(before);
        return right.matches()
                ? right.group(1) + right.group(2)
                : MAY_BE_A_LABEL.matcher(before).replaceAll("");
    }
}
