package garage.check.compile;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The strings in a source that may be names of files. This only guesses, and changes one thing: a path that names something
 * outside the run's folder gets a stand-in inside it.
 */
public final class SourcePaths {
    /** {@code supplied} is the relative name under which a run finds it. That of a folder ends with a slash. */
    public record Name(String written, String supplied, int line) {
        public boolean isFolder() {
            return supplied.endsWith("/");
        }

        public Name folder() {
            return new Name(
                    written,
                    supplied.contains("/") ? supplied.substring(0, supplied.lastIndexOf('/') + 1) : "./",
                    line);
        }
    }

    private static final int MOST_NAMES = 16;
    /** As in {@code TASK ".in"}. */
    private static final Pattern BARE_EXTENSION = Pattern.compile("\\.[A-Za-z]{2,5}");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");
    /** From the first field of a format on, as in "%d", "{name}" or "${name}". */
    private static final Pattern FORMATTED_PART = Pattern.compile("[%{$].*");

    private final List<Name> outside = new ArrayList<>();
    private final List<Name> fileLike = new ArrayList<>();
    private final List<Name> arguments = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    /** The longest stand-in first, since it may start with a shorter one. */
    private final Map<String, String> originals = new TreeMap<>(Comparator.reverseOrder());

    private final StringBuilder copy;

    public SourcePaths(String source, Syntax syntax) {
        copy = new StringBuilder(source);
        for (MatchResult token : syntax.stringsIn(source)) {
            StringLiteral string = StringLiteral.of(token, source);
            if (string.mayBeAPath()) {
                add(string, (int) source.substring(0, token.start() + 1).lines().count());
            }
        }
    }

    private void add(StringLiteral string, int line) {
        String path = string.path();
        if (string.leadsOutside()) {
            String standIn = string.standIn();
            copy.replace(string.start(), string.start() + standIn.length(), standIn);
            String supplied = standIn.replaceFirst("^/+", "");
            // What is left of "~/{name}" or "/{name}.txt" is too short to be known in an output.
            if (withoutFormat(supplied).length() > 2) {
                originals.put(withoutFormat(supplied), withoutFormat(path));
            }
            outside.add(new Name(path, supplied, line));
        } else if (string.looksLikeAFile()) {
            fileLike.add(new Name(path, path, line));
        } else if (string.isArgument() && withoutFormat(path).equals(path) && canBeNamed(path)) {
            arguments.add(new Name(path, path, line));
        }
        if (WORD.matcher(path).matches()) {
            words.add(path);
        }
    }

    private static String withoutFormat(String text) {
        return FORMATTED_PART.matcher(text).replaceFirst("");
    }

    /** A mere guess must not stop the check where the locale cannot spell it. */
    private static boolean canBeNamed(String path) {
        try {
            return !Path.of(path).isAbsolute();
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** A bare extension is tried after each word in the source. A folder of the user's stands in as an empty one. */
    public List<Name> likelyNames() {
        Stream<Name> standIns = outside.stream()
                .map(name -> new File(name.written()).isAbsolute() && new File(name.written()).isDirectory()
                        ? new Name(name.written(), name.supplied() + "/", name.line())
                        : name);
        Stream<Name> others = fileLike.stream()
                .flatMap(name -> BARE_EXTENSION.matcher(name.supplied()).matches()
                        ? words.stream()
                                .map(word -> new Name(word + name.written(), word + name.supplied(), name.line()))
                        : Stream.of(name));
        return Stream.concat(standIns, others).limit(MOST_NAMES).toList();
    }

    /** Any other string that a function is given, as in {@code fopen("data", "r")}. */
    public List<Name> unlikelyNames() {
        return arguments.stream().limit(4L * MOST_NAMES).toList();
    }

    /** As they were written. */
    public List<String> outsidePaths() {
        return outside.stream().map(Name::written).toList();
    }

    /** What the source calls a file that a run used; {@code otherwise} is its line if no string in the source fits. */
    public Name nameOf(String supplied, int otherwise) {
        String file = supplied.replace('\\', '/');
        return Stream.concat(likelyNames().stream(), unlikelyNames().stream())
                .filter(name -> file.endsWith(
                        name.supplied().replaceAll("[/\\\\]+", "/").replaceFirst("^\\./", "")))
                .findFirst()
                .map(name ->
                        new Name(outside.contains(name) ? name.written() : asWritten(supplied), supplied, name.line()))
                .orElse(new Name(asWritten(supplied), supplied, otherwise));
    }

    /** A program's or a tool's text, with each path in place of its stand-in. */
    public String asWritten(String said) {
        String text = said;
        for (Map.Entry<String, String> path : originals.entrySet()) {
            text = text.replace(path.getKey(), path.getValue());
        }
        return text;
    }

    public String textToBuild() {
        return copy.toString();
    }
}
