package garage.input;

import garage.input.Tokenizer.Gap;
import garage.simulation.Limits;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds out whether an error comes from too many or too few numbers before the events, and where.
 *
 * <p>Only departures are negative, and a day ends with one. So the last departure shows where the events really
 * are, whatever the header says.
 */
final class MiscountDiagnosis {
    private static final int LOOK_AHEAD = 20_000;

    private final NumberBuffer numbers;
    private final DayHeader header;

    MiscountDiagnosis(NumberBuffer numbers, DayHeader header) {
        this.numbers = numbers;
        this.header = header;
    }

    /** The error behind a symptom, or the symptom itself if the count is not to blame. */
    InputError explain(InputError symptom) throws IOException, InputError {
        numbers.fill(header.size() + LOOK_AHEAD);
        int[] departures = IntStream.range(DayHeader.FIRST_RATE, numbers.size())
                .filter(index -> numbers.value(index) < 0)
                .toArray();
        // How many numbers later than the header says the day's last departure comes, or 0 if it never does.
        int surplus = departures.length < header.cars() ? 0 : departures[header.cars() - 1] + 1 - header.size();
        int grouped = surplus > 0 ? findGrouped(surplus, symptom.line()) : 0;
        if (grouped > 0) {
            return thousandsSeparator(numbers, grouped);
        }
        if (surplus != 0 && numbers.areEvents(header.firstEvent() + surplus, header.cars())) {
            return misplacedEvents(surplus);
        }
        int cars = departures.length;
        int firstEvent = cars == 0 ? 0 : departures[cars - 1] + 1 - 2 * cars;
        if (cars != header.cars() && numbers.areEvents(firstEvent, cars)) {
            return wrongHeader(new DayHeader(firstEvent - cars - DayHeader.FIRST_RATE, cars));
        }
        return symptom;
    }

    static boolean mayBeGrouped(NumberBuffer numbers, int index) {
        return index > 0 && numbers.gap(index) != Gap.ORDINARY && numbers.gap(index) != Gap.COMMENT_LINE;
    }

    static InputError thousandsSeparator(NumberBuffer numbers, int index) {
        String written = String.format(
                Locale.ROOT,
                "%d%s%03d",
                numbers.value(index - 1),
                numbers.gap(index) == Gap.COMMA ? "," : " ",
                numbers.value(index));
        return new InputError(
                numbers.line(index),
                Wording.quote(written) + " may be one number or two, and as two they do not fit the day;"
                        + " write numbers without a thousands separator");
    }

    /** A split number that has a line to itself, or whose kind of separator explains the surplus exactly. */
    private int findGrouped(int surplus, int lastLine) {
        Map<Gap, Long> separators = IntStream.range(DayHeader.FIRST_RATE + 1, header.firstEvent() + surplus)
                .mapToObj(numbers::gap)
                .collect(Collectors.groupingBy(gap -> gap, Collectors.counting()));
        for (int index = DayHeader.FIRST_RATE; index < numbers.size() && numbers.line(index) <= lastLine; index++) {
            boolean alone = numbers.endsLine(index) && (index == DayHeader.FIRST_RATE || numbers.startsLine(index - 1));
            boolean explains =
                    index > DayHeader.FIRST_RATE && separators.getOrDefault(numbers.gap(index), 0L) == surplus;
            if (mayBeGrouped(numbers, index) && (alone || explains)) {
                return index;
            }
        }
        return 0;
    }

    private InputError misplacedEvents(int surplus) {
        int firstEvent = header.firstEvent() + surplus;
        String amount = Math.abs(surplus) == 1 ? "one" : Wording.grouped(Math.abs(surplus));
        return new InputError(
                suspectLine(firstEvent, surplus),
                "the count of rates and weights is " + amount + (surplus < 0 ? " short" : " too many") + ": line "
                        + numbers.line(0) + " says " + Wording.count(header.spaces(), "rate") + " and "
                        + Wording.count(header.cars(), "weight") + ", but the events start on line "
                        + numbers.line(firstEvent) + " after "
                        + Wording.count(firstEvent - DayHeader.FIRST_RATE, "number")
                        + "; " + (surplus < 0 ? "add what is missing" : "remove what is extra") + ", or correct line "
                        + numbers.line(0));
    }

    /** The numbers cannot say which one is missing or extra, but the layout often can. */
    private int suspectLine(int firstEvent, int surplus) {
        int[] starts = IntStream.range(DayHeader.FIRST_RATE, firstEvent)
                .filter(numbers::startsLine)
                .toArray();
        int count = firstEvent - DayHeader.FIRST_RATE;
        if (starts.length == 2 && count > 2) {
            boolean ratesFit = starts[1] - starts[0] == header.spaces();
            return numbers.line(starts[ratesFit ? 1 : 0]);
        }
        if (surplus > 0) {
            int crowded = IntStream.range(DayHeader.FIRST_RATE, firstEvent)
                    .filter(index -> starts.length == count - surplus && !numbers.startsLine(index))
                    .findFirst()
                    .orElse(firstEvent - 1);
            return numbers.line(crowded);
        }
        // Where the last rates should be, a number too large for a rate is probably the first weight.
        int boundary = header.firstWeight() + surplus;
        boolean rateMissing = boundary >= DayHeader.FIRST_RATE
                && boundary < firstEvent
                && numbers.value(boundary) > Limits.CONTEST.rate()
                && IntStream.range(DayHeader.FIRST_RATE, boundary)
                        .allMatch(index -> numbers.value(index) <= Limits.CONTEST.rate());
        return numbers.line(rateMissing ? boundary : firstEvent);
    }

    private InputError wrongHeader(DayHeader real) {
        if (real.spaces() == header.cars() && real.cars() == header.spaces()) {
            return new InputError(
                    numbers.line(0),
                    "the numbers of spaces and cars are swapped; write " + real.spaces() + " " + real.cars());
        }
        if (real.spaces() != header.spaces()) {
            return new InputError(
                    numbers.line(0),
                    "the day starts with " + header.spaces() + " and " + header.cars()
                            + ", but its events are those of " + Wording.count(real.cars(), "car")
                            + "; it must start with its numbers of spaces and cars");
        }
        return new InputError(
                numbers.line(1),
                "this line says " + Wording.count(header.cars(), "car") + ", but the weights and events are those of "
                        + real.cars() + "; correct the number of cars");
    }
}
