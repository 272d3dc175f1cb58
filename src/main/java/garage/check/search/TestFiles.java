package garage.check.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import garage.check.trial.CheckStopped;
import garage.export.FileProblem;
import garage.input.StoredAnswer;
import garage.input.Wording;
import garage.system.OrdinaryFile;
import garage.system.RealPath;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Finds the tests in a folder or a zip archive, and their answers. Each is named from the top, with a slash after each folder. */
public final class TestFiles {
    private interface Content {
        InputStream open() throws IOException;
    }

    private record Entry(long size, Content content) {}

    private final NavigableMap<String, Entry> entries = new TreeMap<>();
    private final Map<String, List<String>> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Path place;
    private List<String> inputs = List.of();

    private TestFiles(Path place) {
        this.place = place;
    }

    /** {@code isListed} picks from what is in a folder. The files can be opened only while {@code use} runs. */
    public static <T> T in(Path place, Predicate<Path> isListed, Function<TestFiles, T> use) throws CheckStopped {
        TestFiles files = new TestFiles(place);
        try {
            return OrdinaryFile.isAt(place) ? files.useArchive(use) : files.useFolder(isListed, use);
        } catch (ZipException e) {
            throw new CheckStopped(place + ": it is not a folder or a readable zip archive (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw new CheckStopped(place + ": " + FileProblem.describe(e));
        } catch (UncheckedIOException e) {
            throw new CheckStopped(place + ": " + FileProblem.describe(requireNonNull(e.getCause())));
        }
    }

    private <T> T useFolder(Predicate<Path> isListed, Function<TestFiles, T> use) throws IOException, CheckStopped {
        Path top = RealPath.orAbsolute(place);
        try (Stream<Path> all = Files.walk(top)) {
            all.filter(isListed)
                    .forEach(file -> entries.put(
                            top.relativize(file).toString().replace(File.separatorChar, '/'),
                            new Entry(file.toFile().length(), () -> openOrdinary(file))));
        }
        return useIfAny(use);
    }

    /** A pipe would never open. */
    private static InputStream openOrdinary(Path file) throws IOException {
        if (Files.exists(file) && !OrdinaryFile.isAt(file)) {
            throw new IOException("it is not an ordinary file");
        }
        return Files.newInputStream(file);
    }

    private <T> T useArchive(Function<TestFiles, T> use) throws IOException, CheckStopped {
        // Windows writes names in its own code page. Latin-1 takes any bytes, and a name marked as UTF-8 still is.
        try (ZipFile zip = new ZipFile(place.toFile(), ISO_8859_1)) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> entries.put(
                            entry.getName().replace('\\', '/'),
                            new Entry(entry.getSize(), () -> zip.getInputStream(entry))));
            return useIfAny(use);
        }
    }

    private <T> T useIfAny(Function<TestFiles, T> use) throws CheckStopped {
        entries.keySet()
                .forEach(name -> spellings
                        .computeIfAbsent(name, first -> new ArrayList<>())
                        .add(name));
        // macOS keeps a file's attributes in a second file whose name starts with "._".
        inputs = entries.keySet().stream()
                .filter(name -> (StoredAnswer.isTestName(fileOf(name)) || isPolygons(name))
                        && !fileOf(name).startsWith("._"))
                .toList();
        if (inputs.isEmpty()) {
            throw new CheckStopped(place + " has no files named like NAME.in, NAME.INP, NAME.in.1, input1.txt or 01");
        }
        return use.apply(this);
    }

    public List<String> inputs() {
        return inputs;
    }

    /** A number alone could be any file's name, so it needs its answer, or Polygon's first test beside it. */
    private boolean isPolygons(String name) {
        return (fileOf(name).matches("[0-9]+") && spellings.containsKey(name + ".a"))
                || (fileOf(name).matches("[0-9]{2,3}") && entries.containsKey(folderOf(name) + "01"));
    }

    /** The most likely first. Letter case matters only if it is all that tells two inputs apart. */
    public List<String> answersOf(String input) {
        String folder = folderOf(input);
        boolean caseMatters = spellings.getOrDefault(input, List.of()).size() > 1;
        return Stream.of(folder, folder.replaceFirst("input/$", "output/"))
                .flatMap(each -> StoredAnswer.namesFor(fileOf(input)).stream().map(each::concat))
                .flatMap(name -> Stream.concat(
                        Stream.of(name).filter(entries::containsKey),
                        caseMatters ? Stream.empty() : spellings.getOrDefault(name, List.of()).stream()))
                .distinct()
                .toList();
    }

    public InputStream open(String name) throws IOException {
        return requireNonNull(entries.get(name)).content().open();
    }

    /** As the folder or the archive says; a damaged archive can unpack to more. */
    public long statedSize(String name) {
        return requireNonNull(entries.get(name)).size();
    }

    /** The name as a message gives it. */
    public String shown(String name) {
        return Wording.printable((place + "/" + name).replace('/', File.separatorChar), Integer.MAX_VALUE);
    }

    private static String folderOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    private static String fileOf(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }
}
