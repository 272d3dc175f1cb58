package garage.input;

import garage.simulation.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What each line of an input is, as far as the reader got. For a text with an error it is the reader's view. */
public final class LineOutline {
    public enum Role {
        DAYS,
        SPACES,
        CARS,
        RATE,
        WEIGHT,
        EVENT
    }

    /** One number: {@code position} counts the numbers of its role within its day. */
    public record Entry(int day, Role role, int position, int value) {}

    /** The first and last number on a line. */
    public record Line(Entry first, Entry last) {}

    private final Map<Integer, Line> lines = new HashMap<>();
    private final List<int[]> eventLines = new ArrayList<>();

    public LineOutline(SourceText source) {
        DayReader reader = source.reader(source.open());
        try {
            reader.read(day -> addDay(reader.numbers()));
        } catch (InputError error) {
            addDay(reader.numbers());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (reader.countLine() > 0) {
            add(reader.countLine(), new Entry(0, Role.DAYS, 1, eventLines.size()));
        }
    }

    private void addDay(NumberBuffer numbers) {
        if (numbers.size() < DayHeader.FIRST_RATE) {
            return;
        }
        DayHeader header = new DayHeader(numbers.value(0), numbers.value(1));
        if (!header.isWithin(Limits.GARAGE)) {
            return;
        }
        int day = eventLines.size() + 1;
        int end = Math.min(numbers.size(), header.size());
        for (int index = 0; index < end; index++) {
            add(numbers.line(index), entry(day, header, index, numbers.value(index)));
        }
        eventLines.add(
                IntStream.range(header.firstEvent(), end).map(numbers::line).toArray());
    }

    private static Entry entry(int day, DayHeader header, int index, int value) {
        if (index < DayHeader.FIRST_RATE) {
            return new Entry(day, index == 0 ? Role.SPACES : Role.CARS, 1, value);
        }
        if (index < header.firstWeight()) {
            return new Entry(day, Role.RATE, index - DayHeader.FIRST_RATE + 1, value);
        }
        if (index < header.firstEvent()) {
            return new Entry(day, Role.WEIGHT, index - header.firstWeight() + 1, value);
        }
        return new Entry(day, Role.EVENT, index - header.firstEvent() + 1, value);
    }

    private void add(int line, Entry entry) {
        lines.merge(line, new Line(entry, entry), (before, added) -> new Line(before.first(), entry));
    }

    public Optional<Line> line(int number) {
        return Optional.ofNullable(lines.get(number));
    }

    /** The line of a step's event, or 0 if the text has no such event. */
    public int lineOf(int day, int step) {
        boolean exists = day >= 1 && day <= eventLines.size() && step >= 1 && step <= eventLines.get(day - 1).length;
        return exists ? eventLines.get(day - 1)[step - 1] : 0;
    }
}
