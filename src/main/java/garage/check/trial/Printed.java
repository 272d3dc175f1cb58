package garage.check.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.UnaryOperator;

/**
 * What a program wrote to one stream: all of it, or its start and its end.
 *
 * @param leftOut how many bytes there were between the two
 */
public record Printed(String start, long leftOut, String end) {
    /** The most that is kept of the start, and of the end. */
    public static final int PART_BYTES = 32 << 10;

    public static Printed whole(String text) {
        return new Printed(text, 0, "");
    }

    /** A text of any length. */
    public static Printed of(String text) {
        int end = text.length() - PART_BYTES;
        return end <= PART_BYTES
                ? whole(text)
                : new Printed(
                        text.substring(0, PART_BYTES),
                        text.substring(PART_BYTES, end).getBytes(UTF_8).length,
                        text.substring(end));
    }

    public boolean isEmpty() {
        return start.isEmpty();
    }

    Printed reworded(UnaryOperator<String> change) {
        return new Printed(change.apply(start), leftOut, change.apply(end));
    }
}
