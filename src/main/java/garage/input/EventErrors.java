package garage.input;

import garage.simulation.BrokenRule;
import garage.simulation.Day;
import java.util.BitSet;

/** Words for events that break a rule or are missing. */
final class EventErrors {

    private final NumberBuffer numbers;
    private final DayHeader header;
    private final Day day;

    EventErrors(NumberBuffer numbers, DayHeader header, Day day) {
        this.numbers = numbers;
        this.header = header;
        this.day = day;
    }

    InputError of(BrokenRule broken) {
        int event = day.event(broken.step());
        String car = "car " + Math.abs(event);
        String reason =
                switch (broken.kind()) {
                    case UNKNOWN_CAR ->
                        "there is no " + car + "; the day has " + Wording.count(day.cars(), "car")
                                + ", so use a number from 1 to " + day.cars();
                    case ARRIVES_TWICE ->
                        car + " already arrived, on line " + firstLineOf(event)
                                + "; a car arrives once, and leaves as -" + event;
                    case LEAVES_TWICE -> car + " already left, on line " + firstLineOf(event) + "; a car leaves once";
                    case LEAVES_BEFORE_ARRIVING ->
                        car + " leaves but has not arrived; put its arrival, " + -event + ", before this event";
                    case LEAVES_WHILE_WAITING ->
                        car + " leaves while still in the queue; a car must park before it leaves";
                };
        // A missing event often shows first as a later one that looks wrong.
        boolean isShort = day.steps() < 2 * day.cars() && numbers.stop().kind() == Token.Kind.END;
        return new InputError(lineOf(broken.step()), isShort ? reason + " (also, " + shortfall() + ")" : reason);
    }

    InputError cutShort() {
        return new InputError(numbers.line(numbers.size() - 1), shortfall() + "; add the missing events");
    }

    private String shortfall() {
        BitSet staying = new BitSet();
        staying.set(1, day.cars() + 1);
        for (int step = 1; step <= day.steps(); step++) {
            if (day.event(step) < 0 && -day.event(step) <= day.cars()) {
                staying.clear(-day.event(step));
            }
        }
        String count = "the day has only " + day.steps() + " of " + 2 * day.cars() + " events";
        return staying.isEmpty()
                ? count
                : count + ": " + Wording.cars(staying.stream().toArray())
                        + (staying.cardinality() == 1 ? " never leaves" : " never leave");
    }

    private int firstLineOf(int event) {
        int step = 1;
        while (day.event(step) != event) {
            step++;
        }
        return lineOf(step);
    }

    private int lineOf(int step) {
        return numbers.line(header.firstEvent() + step - 1);
    }
}
