package garage.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The small pieces that messages are made of. */
public final class Wording {
    private static final int QUOTE_LENGTH = 24;

    private static final int MOST_NAMED = 4;

    private Wording() {}

    /** Someone's text in quotation marks, cut short and safe to print. */
    public static String quote(String text) {
        return '"' + printable(text, QUOTE_LENGTH) + '"';
    }

    /** Replaces whatever could steer a terminal or reorder a line. */
    public static String printable(String text, int most) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(most).map(Wording::printable).forEach(shown::appendCodePoint);
        return shown.length() < text.length() ? shown + "..." : shown.toString();
    }

    private static int printable(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> Character.isWhitespace(c) ? ' ' : '?';
            default -> c;
        };
    }

    /** "1 car", "2,000 cars". */
    public static String count(long number, String noun) {
        return grouped(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** "car 1", "cars 1 and 2", "cars 1, 2, 3, 4 and 9 more". */
    public static String cars(int[] numbers) {
        List<String> names = new ArrayList<>(Arrays.stream(numbers)
                .limit(MOST_NAMED)
                .mapToObj(Integer::toString)
                .toList());
        if (numbers.length > MOST_NAMED) {
            names.add(grouped(numbers.length - MOST_NAMED) + " more");
        }
        String last = names.remove(names.size() - 1);
        return names.isEmpty() ? "car " + last : "cars " + String.join(", ", names) + " and " + last;
    }

    /** "2 s", "0.031 s". */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    /** Groups digits by hand, because a notice is on the path of a plain solve and a formatter takes 29 ms to load. */
    public static String grouped(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}
