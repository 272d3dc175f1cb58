package garage.check.source;

import garage.check.compile.SourceFile;
import garage.check.compile.SourcePaths;
import garage.check.compile.StandIns;
import garage.check.compile.StringLiteral;
import garage.check.source.NamedFile.Content;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that a source may use, guessed from its strings: its {@link #surroundings}, the {@link #likely} names and the
 * {@link #unlikely} ones. A guess only puts a file into a run's folder.
 */
final class FileGuesses {
    private static final int MOST_NAMES = 16;
    private static final int MOST_UNLIKELY = 80;
    private static final Pattern FIT_FOR_A_NAME = Pattern.compile("[^<>|*?\"\\x00]{2,200}");
    /** As in "input.txt", "day.in.1", "./dev/stdin" or "C:\me\input". */
    private static final Pattern FILE_NAME =
            Pattern.compile("(?s).*\\.[A-Za-z]\\w{0,4}(\\.[0-9]+)?|[\\w.:~ /\\\\-]*[/\\\\][\\w-]+");
    /** As in {@code TASK ".in"}. */
    private static final Pattern BARE_EXTENSION = Pattern.compile("\\.[A-Za-z]{2,5}");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_-]+");
    /** Code may be loaded by a name without these. */
    private static final List<String> CODE_ENDINGS = List.of("", ".js", ".py", ".class");

    static final Comparator<StringLiteral> LIKELIEST_FIRST = Comparator.comparing(
                    (StringLiteral string) -> !isFileName(string))
            .thenComparing(string -> !string.isFirstArgument());

    private final SourceFile source;
    private final List<StringLiteral> strings;

    FileGuesses(SourceFile source) {
        this.source = source;
        strings = source.paths.strings().stream()
                .filter(this::mayNameAFile)
                .sorted(Comparator.comparing((StringLiteral string) -> !hasStandIn(string))
                        .thenComparing(LIKELIEST_FIRST))
                .toList();
    }

    private boolean mayNameAFile(StringLiteral string) {
        String name = hasStandIn(string) ? StandIns.of(string.text()) : string.text();
        return FIT_FOR_A_NAME.matcher(name).matches() && !source.paths.staysInPlace(string);
    }

    private static boolean isFileName(StringLiteral string) {
        return FILE_NAME.matcher(string.text()).matches();
    }

    private boolean hasStandIn(StringLiteral string) {
        return source.standIns.strings().contains(string);
    }

    /** The real folders and the real code that it names, which it would find if it were run by hand. */
    List<NamedFile> surroundings() {
        return Stream.concat(strings.stream().map(this::alone), inFolders(strings))
                .filter(file -> SourcePaths.canBeNamed(file.written()))
                .flatMap(file -> Stream.concat(realFolder(file), realCode(file)))
                .distinct()
                .toList();
    }

    private static Stream<NamedFile> realFolder(NamedFile file) {
        return Stream.of(file.holding(Content.EMPTY_FOLDER), file.folder())
                .filter(folder ->
                        folder.real().isDirectory() && !folder.written().equals("./"));
    }

    private Stream<NamedFile> realCode(NamedFile file) {
        return CODE_ENDINGS.stream()
                .map(ending -> named(file.written() + ending, file.line()).holding(Content.COPY))
                .filter(code -> SourcePaths.isCode(code.real()));
    }

    /** The strings that look like a file's name or have a stand-in. */
    List<NamedFile> likely() {
        Stream<StringLiteral> names = strings.stream().filter(string -> isFileName(string) || hasStandIn(string));
        return forTheTest(names.flatMap(this::completed), MOST_NAMES);
    }

    /** A bare extension is tried after each word in the source. */
    private Stream<NamedFile> completed(StringLiteral name) {
        if (!BARE_EXTENSION.matcher(name.text()).matches()) {
            return Stream.of(alone(name));
        }
        return strings.stream()
                .filter(word -> WORD.matcher(word.text()).matches())
                .map(word -> named(word.text() + name.text(), name.line()));
    }

    /** A file in a folder that another string names, and then any string that a function is given, as in {@code fopen("data")}. */
    List<NamedFile> unlikely() {
        List<StringLiteral> names =
                strings.stream().filter(FileGuesses::isFileName).toList();
        Stream<NamedFile> arguments = strings.stream()
                .filter(string -> string.isArgument() && string.fixedStart().equals(string.text()))
                .filter(string -> !string.text().contains("\n"))
                .map(this::alone);
        Stream<NamedFile> files = Stream.concat(inFolders(names).limit(MOST_NAMES), arguments);
        // A mere guess must not stop the check where the locale cannot spell it.
        return forTheTest(files.filter(file -> SourcePaths.canBeNamed(file.written())), MOST_UNLIKELY);
    }

    private static List<NamedFile> forTheTest(Stream<NamedFile> files, int most) {
        return files.filter(file -> !file.real().isDirectory() && !SourcePaths.isCode(file.real()))
                .limit(most)
                .toList();
    }

    private Stream<NamedFile> inFolders(List<StringLiteral> names) {
        return strings.stream()
                .filter(folder -> folder.text().matches(".*\\w[/\\\\]")
                        || alone(folder).real().isDirectory())
                .limit(MOST_NAMES)
                .flatMap(folder -> names.stream()
                        .filter(name -> !name.equals(folder) && !hasStandIn(name))
                        .map(name -> named(joined(alone(folder).written(), name.text()), name.line())));
    }

    private static String joined(String folder, String name) {
        return folder + (folder.matches("(?s).*[/\\\\]") || name.matches("(?s)[/\\\\].*") ? "" : "/") + name;
    }

    /** What follows a plus, as in {@code __dirname + "/input.txt"}, is relative. */
    private NamedFile alone(StringLiteral string) {
        boolean isTail = string.isAppended() && !hasStandIn(string);
        return named(isTail ? string.text().replaceFirst("^[/\\\\]", "") : string.text(), string.line());
    }

    private NamedFile named(String written, int line) {
        return new NamedFile(written, line, source.paths.realFile(written), Content.TEST);
    }

    /** What the source calls a file that a run used; {@code otherwise} is its line if no string in the source fits. */
    NamedFile nameOf(String used, int otherwise) {
        String file = NamedFile.plain(used);
        // A library may have dropped the dot with which a stand-in starts.
        String restored = source.standIns.asWritten("./" + file);
        String written = restored.startsWith("./") ? used : restored;
        List<NamedFile> fitting = Stream.concat(likely().stream(), unlikely().stream())
                .filter(guess -> file.endsWith(NamedFile.plain(guess.supplied())))
                .toList();
        return fitting.stream()
                .filter(guess -> guess.place().equals(NamedFile.placeOf(used)))
                .findFirst()
                .orElse(named(
                        written, fitting.isEmpty() ? otherwise : fitting.get(0).line()));
    }
}
