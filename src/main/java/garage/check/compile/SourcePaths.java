package garage.check.compile;

import garage.system.OperatingSystem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The strings in a source that may be names of files. This only guesses, and changes one thing: a path that leads out of the
 * run's folder, where it stands directly in a call that opens a file.
 */
public final class SourcePaths {
    public static final String C_COMMENT = "//.*|/\\*(?s:.*?)\\*/";

    /** {@code supplied} is the relative name under which a run finds it. */
    public record Name(String written, String supplied, int line) {}

    private static final int MOST_NAMES = 16;
    private static final Pattern QUOTES = Pattern.compile("^(R\"\\w*\\(|r#*\"|[\"'`]+)|(\\)\\w*\"|\"#+|[\"'`]+)$");
    private static final Pattern IMPORT =
            Pattern.compile("#\\s*(include|pragma)|\\bimport\\b|sys\\.path|require\\(\\s*$");
    private static final Pattern PATH = Pattern.compile("[^<>|*?%{}$\"\\p{Cntrl}]{2,200}");
    private static final Pattern OUTSIDE = Pattern.compile(
            "([A-Za-z]:[/\\\\]|~/|\\\\\\\\(?=.+\\\\)|(.*[/\\\\])?\\.\\.[/\\\\]|/(?=[^/ ]+[/.])).*[\\p{L}\\p{N}].*");
    private static final Pattern DEVICE =
            Pattern.compile("/dev/(stdin|stdout|stderr|null|tty|u?random|fd/[0-9])|/proc/.*");
    private static final Pattern FILE_NAME = Pattern.compile(".*\\.[A-Za-z]\\w{0,4}(\\.[0-9]+)?|(\\./|\\w+/)+\\w+");
    private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z]{2,5}");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");
    private static final String DEFINES =
            "\\b(def|define|class|struct|fun|fn|function) N\\b|\\bN(=[^=]|\\([^()@]*\\)(const)?\\{)";

    private final List<Name> names = new ArrayList<>();
    private final List<Name> outside = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final Map<String, String> replaced = new HashMap<>();
    private final StringBuilder copy;

    public SourcePaths(String source, Language language) {
        copy = new StringBuilder(source);
        // The source with no comments and no spare white space, and with @ for each string.
        StringBuilder code = new StringBuilder();
        Map<Integer, MatchResult> strings = new TreeMap<>();
        int read = 0;
        for (MatchResult found : Pattern.compile(language.commentOrString())
                .matcher(source)
                .results()
                .toList()) {
            code.append(squeezed(source.substring(read, found.start())));
            read = found.end();
            if (!found.group().startsWith("/") && !found.group().startsWith("#")) {
                strings.put(code.length(), found);
                code.append('@');
            }
        }
        Set<Integer> opened = openedIn(code + squeezed(source.substring(read)), language);
        strings.forEach((place, string) -> consider(source, string, opened.contains(place)));
    }

    public static String quotedBy(char quote) {
        return "Q(?:[^Q\\\\\n]++|\\\\(?s:.))*+Q".replace('Q', quote);
    }

    private static String squeezed(String code) {
        return code.strip().replace('@', '~').replaceAll("\\s+", " ").replaceAll("(?<=\\W) | (?=\\W)", "");
    }

    /** A function that the source defines itself may have any name. */
    private static Set<Integer> openedIn(String code, Language language) {
        return Pattern.compile("(?U)(?<!\\w)(?:" + language.opensAFile() + ")")
                .matcher(code)
                .results()
                .filter(call -> Pattern.compile("(?<![\\w ])\\w+(?=\\()")
                        .matcher(call.group())
                        .results()
                        .noneMatch(name -> Pattern.compile(DEFINES.replace("N", name.group()))
                                .matcher(code)
                                .find()))
                .map(call -> code.indexOf('@', call.start()))
                .collect(Collectors.toSet());
    }

    private void consider(String source, MatchResult string, boolean isOpened) {
        String before = source.substring(source.lastIndexOf('\n', string.start()) + 1, string.start());
        String spelled = QUOTES.matcher(string.group()).replaceAll("");
        String written = spelled.matches("\\\\\\\\\\w.*") ? spelled : spelled.replace("\\\\", "\\");
        // As in __dirname + "/input.txt".
        String name = before.strip().endsWith("+") ? written.replaceFirst("^[/\\\\]", "") : written;
        if (!PATH.matcher(name).matches()
                || (DEVICE.matcher(name).matches()
                        && !(isOpened && name.equals("/dev/stdin") && OperatingSystem.WINDOWS.isCurrent()))
                || (!isOpened
                        && IMPORT.matcher(before.substring(before.lastIndexOf(';') + 1))
                                .find())) {
            return;
        }
        int line = (int) source.substring(0, string.start() + 1).lines().count();
        boolean isOutside = OUTSIDE.matcher(name).matches();
        if (isOutside && isOpened) {
            // As long as the path, so that a compiler's columns stay true.
            String standIn = spelled.replaceAll("[\\x00-\\x7F&&\\W]", "_");
            int start = source.indexOf(spelled, string.start());
            copy.replace(start, start + spelled.length(), standIn);
            replaced.put(standIn, spelled);
            names.add(0, new Name(name, standIn, line));
        } else if (isOutside) {
            outside.add(new Name(name, name, line));
        } else if (isOpened || FILE_NAME.matcher(name).matches()) {
            names.add(isOpened ? 0 : names.size(), new Name(name, name, line));
        } else if (WORD.matcher(name).matches()) {
            words.add(name);
        }
    }

    /** A bare extension, as in {@code TASK ".in"}, is tried after each word in the source. */
    public List<Name> candidates() {
        return names.stream()
                .flatMap(name -> EXTENSION.matcher(name.supplied()).matches()
                        ? words.stream()
                                .map(word -> new Name(word + name.written(), word + name.supplied(), name.line()))
                        : Stream.of(name))
                .limit(MOST_NAMES)
                .toList();
    }

    /** The outside paths that were left as they are. */
    public List<Name> outside() {
        return List.copyOf(outside);
    }

    /** What the source calls a file that a run used; {@code otherwise} is its line if no string in the source fits. */
    public Name nameOf(String supplied, int otherwise) {
        return candidates().stream()
                .filter(name -> supplied.replace('\\', '/')
                        .endsWith(name.supplied().replace('\\', '/').replaceFirst("^\\./", "")))
                .findFirst()
                .map(name ->
                        new Name(replaced.containsKey(supplied) ? name.written() : supplied, supplied, name.line()))
                .orElse(new Name(supplied, supplied, otherwise));
    }

    public String asWritten(String said) {
        String text = said;
        for (Map.Entry<String, String> path : replaced.entrySet()) {
            text = text.replace(path.getKey(), path.getValue());
        }
        return text;
    }

    public String textToBuild() {
        return copy.toString();
    }
}
