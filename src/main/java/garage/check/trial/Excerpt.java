package garage.check.trial;

import garage.input.Wording;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another program's text, cut short and made safe to show. */
public final class Excerpt {
    private static final int LONGEST_LINE = 200;
    private static final int LONGEST_INLINE = 60;
    private static final int MOST_QUOTED = 3;

    private Excerpt() {}

    public static String inline(String text) {
        return Wording.printable(text.strip(), LONGEST_INLINE);
    }

    /** An output as part of a sentence: its first lines, each in its own quotation marks. */
    public static String quoted(String output) {
        List<String> lines = output.lines()
                .filter(line -> !line.isBlank())
                .limit(MOST_QUOTED + 1)
                .toList();
        return lines.isEmpty()
                ? "nothing"
                : lines.stream()
                        .limit(MOST_QUOTED)
                        .map(line -> '"' + inline(line) + '"')
                        .collect(Collectors.joining(" then ", "", lines.size() > MOST_QUOTED ? " and more" : ""));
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
