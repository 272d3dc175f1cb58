package garage.check.trial;

import garage.input.Wording;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another program's text, cut short and made safe to show. */
public final class Excerpt {
    private static final int LONGEST_LINE = 200;
    private static final int LONGEST_INLINE = 60;

    private Excerpt() {}

    /** Within a sentence, with {@code \n} for a line break. */
    public static String inline(String text) {
        String start = text.strip();
        start = start.substring(0, Math.min(start.length(), 2 * LONGEST_INLINE));
        return Wording.printable(start.replaceAll("\\R", "\\\\n"), LONGEST_INLINE);
    }

    public static String firstLines(String text, int most) {
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(most + 1L).toList();
        return join(lines.stream().limit(most)) + (lines.size() > most ? "\n..." : "");
    }

    public static String lastLines(String text, int most) {
        return join(text.lines().skip(Math.max(0, text.lines().count() - most)));
    }

    /** Two columns further in than the sentence that leads to it. */
    public static String indented(String lines) {
        return "\n" + lines.indent(2).stripTrailing();
    }

    private static String join(Stream<String> lines) {
        return lines.map(line -> Wording.printable(line, LONGEST_LINE)).collect(Collectors.joining("\n"));
    }
}
