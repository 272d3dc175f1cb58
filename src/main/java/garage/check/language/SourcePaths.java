package garage.check.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The strings in a source that may be names of files. This only guesses: runs show which of them the program really opens.
 */
final class SourcePaths {
    /** {@code supplied} is the relative name under which a run finds it. */
    record Name(String written, String supplied, int line) {
        boolean isOutside() {
            return supplied.startsWith(OUTSIDE);
        }
    }

    private static final String OUTSIDE = "garage-outside-";
    private static final int MOST_NAMES = 16;
    private static final String STRING =
            "\"(?<double>(?:[^\"\\\\\n]++|\\\\.)*+)\"|'(?<single>(?:[^'\\\\\n]++|\\\\.)*+)'|`(?<back>[^`\n]*+)`";
    private static final Pattern C_LIKE =
            Pattern.compile("//[^\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|" + STRING, Pattern.DOTALL);
    private static final Pattern PYTHON_LIKE =
            Pattern.compile("#[^\n]*|\"\"\".*?\"\"\"|'''.*?'''|" + STRING, Pattern.DOTALL);
    private static final Pattern IMPORT =
            Pattern.compile("#\\s*(include|pragma)|\\bimport\\b|sys\\.path|require\\(\\s*$");
    private static final Pattern OPENS =
            Pattern.compile("(?i)(open|file|stream|reader|path)\\w*(\\s+\\w+)?\\s*\\(\\s*r?$");
    private static final Pattern PATH = Pattern.compile("[^<>|*?%{}$\"\\p{Cntrl}]{1,200}");
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:[/\\\\]|~/|/[\\p{L}\\p{N}]|\\\\\\\\\\w).*");
    private static final Pattern UPWARDS = Pattern.compile("(.*[/\\\\])?\\.\\.([/\\\\].*)?");
    private static final Pattern DEVICE =
            Pattern.compile("/dev/(stdin|stdout|stderr|null|tty|u?random|fd/[0-9])|/proc/.*");
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z]{2,5}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]{2,}");

    private final List<Name> names = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final StringBuilder confined = new StringBuilder();

    SourcePaths(String source, boolean hashComments) {
        Matcher found = (hashComments ? PYTHON_LIKE : C_LIKE).matcher(source);
        int copied = 0;
        while (found.find()) {
            if (Stream.of("double", "single", "back").allMatch(group -> found.group(group) == null)) {
                continue;
            }
            String before = source.substring(source.lastIndexOf('\n', found.start()) + 1, found.start());
            String literal =
                    source.substring(found.start() + 1, found.end() - 1).replace("\\\\", "\\");
            int line = (int) source.substring(0, found.end()).lines().count();
            Optional<String> standIn = IMPORT.matcher(before.substring(before.lastIndexOf(';') + 1))
                            .find()
                    ? Optional.empty()
                    : consider(literal, before, line);
            if (standIn.isPresent()) {
                confined.append(source, copied, found.start() + 1).append(standIn.get());
                copied = found.end() - 1;
            }
        }
        confined.append(source, copied, source.length());
    }

    /** Gives the relative name that must stand in for a path that leads outside. */
    private Optional<String> consider(String literal, String before, int line) {
        if (!PATH.matcher(literal).matches() || DEVICE.matcher(literal).matches()) {
            return Optional.empty();
        }
        // As in __dirname + "/input.txt".
        String name = before.strip().endsWith("+") ? literal.replaceFirst("^[/\\\\]", "") : literal;
        if (ABSOLUTE.matcher(name).matches() || UPWARDS.matcher(name).matches()) {
            String standIn = OUTSIDE + names.size() + "-";
            names.add(new Name(literal, standIn, line));
            return Optional.of(name.equals(literal) ? standIn : "/" + standIn);
        }
        if (WORD.matcher(name).matches()) {
            words.add(name);
        }
        if (name.matches(".*\\.[A-Za-z]\\w{0,4}(\\.[0-9]+)?|(\\./|\\w+/)+\\w+")
                || (name.length() > 1 && OPENS.matcher(before).find())) {
            names.add(new Name(name, name, line));
        }
        return Optional.empty();
    }

    /** A bare extension, as in {@code TASK ".in"}, is tried after each word in the source. */
    List<Name> candidates() {
        return names.stream()
                .flatMap(name -> EXTENSION.matcher(name.supplied()).matches()
                        ? words.stream()
                                .map(word -> new Name(word + name.written(), word + name.supplied(), name.line()))
                        : Stream.of(name))
                .limit(MOST_NAMES)
                .toList();
    }

    /** What the source calls a file that a run used; {@code otherwise} is its line if no string in the source fits. */
    Name nameOf(String supplied, int otherwise) {
        return candidates().stream()
                .filter(name ->
                        name.isOutside() ? supplied.startsWith(name.supplied()) : endsAlike(supplied, name.supplied()))
                .findFirst()
                .map(name -> new Name(name.isOutside() ? name.written() : supplied, supplied, name.line()))
                .orElse(new Name(supplied, supplied, otherwise));
    }

    private static boolean endsAlike(String path, String name) {
        return path.replace('\\', '/').endsWith(name.replace('\\', '/').replaceFirst("^\\./", ""));
    }

    /** A string that was taken for a path may have been only text to print. */
    String withoutStandIns(String output) {
        String restored = output;
        for (Name name : names) {
            restored = name.isOutside() ? restored.replace(name.supplied(), name.written()) : restored;
        }
        return restored;
    }

    String confinedText() {
        return confined.toString();
    }
}
