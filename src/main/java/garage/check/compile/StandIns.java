package garage.check.compile;

import garage.check.trial.Excerpt;
import garage.system.OperatingSystem;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The strings of a source that lead into the run's folder in the copy that is built. Nothing else in it differs. */
public record StandIns(List<StringLiteral> strings) {
    public static final StandIns NONE = new StandIns(List.of());

    /** "~", or a drive as in "C:", "/C:" or "\\?\C:". Before any other path it matches nothing. */
    private static final Pattern START = Pattern.compile("(~)|[/\\\\?.]*([A-Za-z]):|");

    /**
     * "./me/in.txt" for "/me/in.txt", "./C/in.txt" for "C:/in.txt" and "C:in.txt", and "./home/in.txt" for "~/in.txt". Only
     * the start changes, so no escape does, and a folder and a file in it still fit together.
     */
    public static String of(String path) {
        return START.matcher(path).replaceFirst(newStart(path));
    }

    private static String newStart(String path) {
        MatchResult start = START.matcher(path).results().findFirst().orElseThrow();
        if (start.group(2) == null) {
            return start.group(1) == null ? "." : "./home";
        }
        return "./" + start.group(2) + (path.substring(start.end()).matches("(?s)[/\\\\].*") ? "" : "/");
    }

    public StandIns plus(List<StringLiteral> more) {
        return new StandIns(Stream.concat(strings.stream(), more.stream())
                .distinct()
                .sorted(Comparator.comparingInt(StringLiteral::start))
                .toList());
    }

    public String putInto(String source) {
        String copy = source;
        for (int index = strings.size() - 1; index >= 0; index--) {
            StringLiteral string = strings.get(index);
            copy = copy.substring(0, string.start())
                    + START.matcher(copy.substring(string.start())).replaceFirst(newStart(string.text()));
        }
        return copy;
    }

    /** A program's text, with each path in place of its stand-in. */
    public String asWritten(String said) {
        String text = said;
        for (StringLiteral string : strings) {
            // What is left of "/{name}.txt" is too short to be known in an output.
            if (string.fixedStart().length() > 1) {
                String standIn = of(string.fixedStart());
                text = text.replace(standIn, string.fixedStart());
                if (OperatingSystem.WINDOWS.isCurrent()) {
                    // A library may print the path with backslashes alone.
                    text = text.replace(standIn.replace('/', '\\'), string.fixedStart());
                }
            }
        }
        return text;
    }

    /** One indented line for each, to follow a colon. */
    public String listed() {
        return Excerpt.indented(Excerpt.firstLines(
                strings.stream()
                        .map(string -> Escapes.visible("line %d: \"%s\" became \"%s\""
                                .formatted(string.line(), string.text(), of(string.text()))))
                        .collect(Collectors.joining("\n")),
                strings.size()));
    }
}
