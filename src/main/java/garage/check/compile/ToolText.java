package garage.check.compile;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds things in what a compiler or a runtime printed. */
public final class ToolText {
    private ToolText() {}

    /** For a trace that names the innermost place first, as {@code NAME:LINE}. */
    public static OptionalInt firstLineOf(String trace, String fileName) {
        return Pattern.compile("(?<![\\w$])" + Pattern.quote(fileName) + ":([0-9]{1,9})")
                .matcher(trace)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .findFirst();
    }

    /** From the first line that {@code start} matches, up to the next line that {@code end} matches. */
    public static Optional<String> section(String said, Pattern start, Pattern end) {
        List<String> lines =
                said.lines().dropWhile(line -> !start.matcher(line).lookingAt()).toList();
        Stream<String> rest =
                lines.stream().skip(1).takeWhile(line -> !end.matcher(line).lookingAt());
        return lines.stream()
                .findFirst()
                .map(first -> Stream.concat(Stream.of(first), rest).collect(Collectors.joining("\n")));
    }

    /** The first group of a pattern's first match, line by line. */
    public static Optional<String> find(String regex, String trace) {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(trace)
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }
}
