package garage.input;

import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Revenues;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one reader: it takes an input apart into days, passing over titles before them and prose after them. */
public final class DayReader {
    private final Tokenizer tokenizer;
    private final NumberBuffer numbers;
    private final DayParser parser;
    private final List<InputNotice> notices = new ArrayList<>();
    private int countLine;
    private int doubtfulTitleLine;

    public DayReader(InputStream in, Limits limits) {
        this(in, null, limits);
    }

    /** With a character set, none is guessed. */
    public DayReader(InputStream in, @Nullable Charset charset, Limits limits) {
        tokenizer = new Tokenizer(new DecodedText(in, charset));
        numbers = new NumberBuffer(tokenizer);
        parser = new DayParser(numbers, limits, notices);
    }

    /** Hands over each day as it is read and keeps none, so a long input needs memory for one day only. */
    public ReadResult read(@Nullable Consumer<Day> days) throws IOException, InputError {
        try {
            return readDays(days);
        } catch (InputError error) {
            Token stray = tokenizer.stray();
            throw stray == null
                    ? error
                    : new InputError(stray.line(), "this line has " + Wording.quote(stray.text()) + DecodedText.ADVICE);
        }
    }

    private ReadResult readDays(@Nullable Consumer<Day> days) throws IOException, InputError {
        skipTitles();
        if (isAtEnd()) {
            throw new InputError(
                    Math.max(1, doubtfulTitleLine),
                    "the input has no numbers" + (doubtfulTitleLine > 0 ? " outside lines of text" : "")
                            + "; a day starts with its numbers of spaces and cars");
        }
        int count = startsWithCount() ? takeCount() : 1;
        long[] revenues = new long[1];
        for (int number = 1; number <= count; number++) {
            Day day = nextDay(number, count);
            if (number > revenues.length) {
                revenues = Arrays.copyOf(revenues, Math.min(count, 2 * revenues.length));
            }
            revenues[number - 1] = parser.revenue();
            if (days != null) {
                days.accept(day);
            }
            numbers.drop(new DayHeader(day.spaces(), day.cars()).size());
        }
        finish(count);
        return new ReadResult(new Revenues(revenues, countLine > 0), List.copyOf(notices));
    }

    private Day nextDay(int number, int count) throws IOException, InputError {
        if (countLine > 0) {
            skipTitles();
            if (isAtEnd()) {
                throw new InputError(
                        countLine,
                        "this line says " + Wording.count(count, "day") + ", but the input has " + (number - 1)
                                + "; correct the count, or if it is the number of spaces, put the number of cars beside it");
            }
        }
        try {
            return parser.parse();
        } catch (InputError error) {
            String day = countLine > 0 ? "day " + number + ": " : "";
            if (doubtfulTitleLine > 0 && numbers.fill(1) && numbers.endsLine(0) && error.line() == numbers.line(0)) {
                throw new InputError(
                        doubtfulTitleLine,
                        day
                                + "this line was skipped as a title, and no day starts after it; if it contains the numbers of spaces and cars, write them in digits alone");
            }
            throw new InputError(error.line(), day + error.reason(), count == 1 ? unfinished() : null);
        }
    }

    private @Nullable Input unfinished() {
        Day day = parser.unfinished();
        return day == null ? null : Input.unfinished(day, countLine > 0, notices);
    }

    private boolean isAtEnd() throws IOException, InputError {
        return !numbers.fill(1) && numbers.stop().kind() == Token.Kind.END;
    }

    private void skipTitles() throws IOException, InputError {
        while (!numbers.fill(2) && numbers.stop().kind() != Token.Kind.END) {
            Token word = numbers.stop();
            boolean afterNumber = numbers.size() == 1;
            if (afterNumber && (word.line() != numbers.line(0) || word.kind() != Token.Kind.PROSE)) {
                return;
            }
            String rest = tokenizer.skipLine();
            if (!isTitle(word, rest) || (rest.isBlank() && word.equals(tokenizer.stray()))) {
                return;
            }
            doubtfulTitleLine = afterNumber || hasDigit(word.text() + rest) ? word.line() : 0;
            numbers.drop(numbers.size());
            numbers.resume();
        }
    }

    /** "1.2 Sample" and "2009-08-11" are titles; "2.5 4" and "2O 4" are headers with an error. */
    private static boolean isTitle(Token first, String rest) {

        return switch (first.kind()) {
            case PROSE -> true;
            case MISTYPED -> hasLetter(rest) || !hasLetter(first.text()) || !hasDigit(rest);
            default -> hasLetter(rest);
        };
    }

    private static boolean hasLetter(String text) {
        return text.codePoints().anyMatch(Character::isLetter);
    }

    private static boolean hasDigit(String text) {
        return text.codePoints().anyMatch(Character::isDigit);
    }

    /**
     * A number alone on the first line counts either days or spaces. The events settle it, since they fit only
     * where they belong; when both readings fit, or neither, a second line that looks like a header means days.
     */
    private boolean startsWithCount() throws IOException, InputError {
        if (!numbers.fill(2)) {
            return numbers.size() == 1 && numbers.stop().kind() == Token.Kind.PROSE;
        }
        if (!numbers.endsLine(0)) {
            return false;
        }
        int asOneDay = endOfDayAt(0);
        boolean oneDayFits = asOneDay > 0 && !numbers.fill(asOneDay + 1);
        boolean firstOfSeveralFits = endOfDayAt(1) > 0;
        return oneDayFits == firstOfSeveralFits ? isPair(1) : firstOfSeveralFits;
    }

    /** Where a day that starts at an index ends, or 0 if none starts there. */
    private int endOfDayAt(int index) throws IOException, InputError {
        if (!numbers.fill(index + 2)) {
            return 0;
        }
        DayHeader header = new DayHeader(numbers.value(index), numbers.value(index + 1));
        boolean fits = header.isWithin(Limits.GARAGE)
                && numbers.fill(index + header.size())
                && numbers.areEvents(index + header.firstEvent(), header.cars());
        return fits ? index + header.size() : 0;
    }

    private boolean isPair(int index) throws IOException, InputError {
        numbers.fill(index + 3);
        return numbers.size() > index + 1 && !numbers.endsLine(index) && numbers.endsLine(index + 1);
    }

    private int takeCount() throws InputError {
        int count = numbers.value(0);
        countLine = numbers.line(0);
        if (count < 1 || count > Limits.GARAGE.cars()) {
            throw new InputError(
                    countLine,
                    "the number of days is " + count + "; it must be from 1 to "
                            + Wording.grouped(Limits.GARAGE.cars()));
        }
        numbers.drop(1);
        return count;
    }

    private void finish(int count) throws IOException, InputError {
        // A Markdown heading such as "## Output" is a comment to the tokenizer, and the answer below it a number.
        if (numbers.fill(1) && (numbers.gap(0) != Tokenizer.Gap.COMMENT_LINE || numbers.fill(2))) {
            throw numberAfterTheEnd(count);
        }
        while (numbers.size() == 0 && isFence(numbers.stop().text())) {
            tokenizer.skipLine();
            numbers.resume();
            numbers.fill(1);
        }
        if (numbers.size() > 0) {
            ignoreFrom(numbers.line(0), Integer.toString(numbers.value(0)));
        } else if (numbers.stop().kind() != Token.Kind.END) {
            ignoreFrom(numbers.stop().line(), numbers.stop().text() + tokenizer.skipLine());
        }
    }

    private static boolean isFence(String word) {
        return word.startsWith("```") || word.startsWith("~~~");
    }

    private InputError numberAfterTheEnd(int count) throws IOException, InputError {
        String remedy = "remove it, or correct the number of cars";
        if (endOfDayAt(0) > 0) {
            remedy = countLine > 0
                    ? "another day starts here, but line " + countLine + " says " + count + "; correct the count"
                    : "another day starts here, so put the number of days alone on the first line";
        }
        return new InputError(
                numbers.line(0), "there is a number after the last event: " + numbers.value(0) + "; " + remedy);
    }

    private void ignoreFrom(int line, String text) throws IOException, InputError {
        tokenizer.skipAll();
        notices.add(new InputNotice(
                line,
                "the text that starts with " + Wording.quote(text)
                        + " was ignored, because it comes after the last event"));
    }

    /** The numbers of the day being handed over, or of the day that had an error. */
    NumberBuffer numbers() {
        return numbers;
    }

    /** The line that counts the days, or 0. */
    public int countLine() {
        return countLine;
    }
}
