package garage.input;

import garage.simulation.Attendant;
import garage.simulation.BrokenRule;
import garage.simulation.Day;
import garage.simulation.Limits;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the numbers at hand into one valid day: every value within the limits and every event within the rules. */
final class DayParser {
    private static final DayHeader UNREAD = new DayHeader(0, 0);

    private final NumberBuffer numbers;
    private final Limits limits;
    private final List<InputNotice> notices;
    private DayHeader header = UNREAD;
    private int carsSoFar;
    private boolean pastContest;
    private long revenue;
    private @Nullable Day unfinished;

    DayParser(NumberBuffer numbers, Limits limits, List<InputNotice> notices) {
        this.numbers = numbers;
        this.limits = limits;
        this.notices = notices;
    }

    Day parse() throws IOException, InputError {
        readHeader();
        numbers.fill(header.size());
        try {
            return readBody();
        } catch (InputError error) {
            // A number too many or too few shifts all that follow, and the first error is then only a symptom.
            throw new MiscountDiagnosis(numbers, header).explain(error);
        }
    }

    /** The revenue of the day parsed last, which checking the rules gives for free. */
    long revenue() {
        return revenue;
    }

    /** The day that was refused only because its events stop early, whatever cause its error names. */
    @Nullable
    Day unfinished() {
        return unfinished;
    }

    private void readHeader() throws IOException, InputError {
        header = UNREAD;
        numbers.fill(DayHeader.FIRST_RATE);
        int spaces = take(0, 1, limits.spaces(), Limits.CONTEST.spaces())[0];
        int cars = take(1, 1, limits.cars(), Limits.CONTEST.cars())[0];
        carsSoFar += cars;
        if (carsSoFar > Limits.GARAGE.cars()) {
            throw new InputError(
                    numbers.line(1),
                    "the days so far have " + Wording.count(carsSoFar, "car") + ", over the limit of "
                            + Wording.grouped(Limits.GARAGE.cars()) + " a file; split the file");
        }
        header = new DayHeader(spaces, cars);
    }

    private Day readBody() throws InputError {
        int[] rates = take(DayHeader.FIRST_RATE, header.spaces(), limits.rate(), Limits.CONTEST.rate());
        int[] weights = take(header.firstWeight(), header.cars(), limits.weight(), Limits.CONTEST.weight());
        Day day = new Day(rates, weights, numbers.slice(header.firstEvent(), 2 * header.cars()));
        try {
            revenue = new Attendant(day).work();
        } catch (BrokenRule broken) {
            throw new EventErrors(numbers, header, day).of(broken);
        }
        if (numbers.size() < header.size()) {
            if (numbers.stop().kind() != Token.Kind.END) {
                throw notANumber();
            }
            unfinished = day;
            throw new EventErrors(numbers, header, day).cutShort();
        }
        return day;
    }

    private int[] take(int from, int count, int most, int contestMost) throws InputError {
        int[] values = numbers.slice(from, count);
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 1 || values[i] > most) {
                throw outOfRange(from + i, most);
            }
            if (values[i] > contestMost && !pastContest) {
                pastContest = true;
                notices.add(new InputNotice(
                        numbers.line(from + i),
                        header.name(from + i) + " is " + Wording.grouped(values[i]) + ", above the contest's limit of "
                                + Wording.grouped(contestMost) + "; the revenue is still exact"));
            }
        }
        if (values.length < count) {
            throw notANumber();
        }
        return values;
    }

    private InputError outOfRange(int index, int most) {
        int value = numbers.value(index);
        if (value == 0 && MiscountDiagnosis.mayBeGrouped(numbers, index)) {
            return MiscountDiagnosis.thousandsSeparator(numbers, index);
        }
        return new InputError(
                numbers.line(index),
                header.name(index) + " is " + value + ", " + (value < 1 ? "below 1" : "over the limit")
                        + "; it must be from 1 to " + Wording.grouped(most));
    }

    private InputError notANumber() {
        Token word = numbers.stop();
        String name = header.name(numbers.size());
        String quoted = Wording.quote(word.text());
        if (word.kind() == Token.Kind.END) {
            return new InputError(
                    numbers.line(numbers.size() - 1),
                    "the input ends before " + name + "; add the rest of the day, or correct its first line");
        }
        if (numbers.mayHaveMisreadTheStop()) {
            return new InputError(word.line(), name + " is not a number: " + quoted + DecodedText.ADVICE);
        }
        return new InputError(
                word.line(),
                switch (word.kind()) {
                    case FRACTION -> name + " is not a whole number: " + quoted + "; round it";
                    case AMBIGUOUS ->
                        name + " is ambiguous: " + quoted + " may mean "
                                + word.text().replace(".", "") + " or "
                                + word.text().replaceAll("\\.?0*$", "")
                                + "; write it with no thousands separator and no decimals";
                    case HUGE -> name + " is far over the limit: " + quoted + "; use a smaller number";
                    case PROSE ->
                        name + " is not a number: " + quoted + "; write it in digits, or put # before a comment";
                    default -> name + " is not a number: " + quoted + "; write it in digits alone";
                });
    }
}
