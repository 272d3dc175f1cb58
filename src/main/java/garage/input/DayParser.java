package garage.input;

import garage.simulation.Attendant;
import garage.simulation.BrokenRule;
import garage.simulation.Day;
import garage.simulation.Limits;
import java.io.IOException;
import java.util.List;

/** Turns the numbers at hand into one valid day: every value within the limits and every event within the rules. */
final class DayParser {
    private static final Header UNREAD = new Header(0, 0);

    private final Numbers numbers;
    private final Limits limits;
    private final List<Notice> notices;
    private Header header = UNREAD;
    private int carsSoFar;
    private boolean pastContest;
    private long revenue;

    DayParser(Numbers numbers, Limits limits, List<Notice> notices) {
        this.numbers = numbers;
        this.limits = limits;
        this.notices = notices;
    }

    Day parse() throws IOException, InputFault {
        readHeader();
        numbers.fill(header.size());
        try {
            return readBody();
        } catch (InputFault fault) {
            // A number too many or too few shifts all that follow, and the first fault is then only a symptom.
            throw new Miscount(numbers, header).explain(fault);
        }
    }

    /** The revenue of the day parsed last, which checking the rules gives for free. */
    long revenue() {
        return revenue;
    }

    private void readHeader() throws IOException, InputFault {
        header = UNREAD;
        numbers.fill(Header.FIRST_RATE);
        int spaces = take(0, 1, limits.spaces(), Limits.CONTEST.spaces())[0];
        int cars = take(1, 1, limits.cars(), Limits.CONTEST.cars())[0];
        carsSoFar += cars;
        if (carsSoFar > limits.cars()) {
            throw new InputFault(
                    numbers.line(1),
                    "the days so far have " + Wording.count(carsSoFar, "car") + ", over the limit of "
                            + Wording.grouped(limits.cars()) + " a file; split the file");
        }
        header = new Header(spaces, cars);
    }

    private Day readBody() throws InputFault {
        int[] rates = take(Header.FIRST_RATE, header.spaces(), limits.rate(), Limits.CONTEST.rate());
        int[] weights = take(header.firstWeight(), header.cars(), limits.weight(), Limits.CONTEST.weight());
        Day day = new Day(rates, weights, numbers.slice(header.firstEvent(), 2 * header.cars()));
        try {
            revenue = new Attendant(day).work();
        } catch (BrokenRule broken) {
            throw new EventFaults(numbers, header, day).of(broken);
        }
        if (numbers.size() < header.size()) {
            throw numbers.stop().kind() == Word.Kind.END
                    ? new EventFaults(numbers, header, day).cutShort()
                    : notANumber();
        }
        return day;
    }

    private int[] take(int from, int count, int most, int contestMost) throws InputFault {
        int[] values = numbers.slice(from, count);
        for (int i = 0; i < values.length; i++) {
            if (values[i] < 1 || values[i] > most) {
                throw outOfRange(from + i, most);
            }
            if (values[i] > contestMost && !pastContest) {
                pastContest = true;
                notices.add(new Notice(
                        numbers.line(from + i),
                        header.name(from + i) + " is " + Wording.grouped(values[i]) + ", past the contest's limit of "
                                + Wording.grouped(contestMost) + "; the revenue is exact all the same"));
            }
        }
        if (values.length < count) {
            throw notANumber();
        }
        return values;
    }

    private InputFault outOfRange(int index, int most) {
        int value = numbers.value(index);
        if (value == 0 && Miscount.mayBeGrouped(numbers, index)) {
            return Miscount.thousandsSeparator(numbers, index);
        }
        return new InputFault(
                numbers.line(index),
                header.name(index) + " is " + value + ", " + (value < 1 ? "below 1" : "over the limit")
                        + "; it must be from 1 to " + Wording.grouped(most));
    }

    private InputFault notANumber() {
        Word word = numbers.stop();
        String name = header.name(numbers.size());
        String quoted = Wording.quote(word.text());
        if (word.kind() == Word.Kind.END) {
            return new InputFault(
                    numbers.line(numbers.size() - 1),
                    "the input ends before " + name + "; add the rest of the day, or correct its first line");
        }
        return new InputFault(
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
