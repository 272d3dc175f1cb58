package garage.check.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.Trial;
import garage.export.FileProblem;
import garage.export.RevenueText;
import garage.input.Input;
import garage.input.InputError;
import garage.input.SourceText;
import garage.input.StoredAnswer;
import garage.input.Wording;
import garage.simulation.Limits;
import garage.system.OrdinaryFile;
import garage.system.RealPath;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Reads the tests in a folder or a zip archive, and tells of any that is invalid or has a wrong answer stored with it. */
public final class UsersTests {
    private interface Entry {
        InputStream open() throws IOException;
    }

    /** By their names from the top of the folder or archive, with a slash after each folder. */
    private final NavigableMap<String, Entry> entries = new TreeMap<>();

    private final Path place;
    private final CheckListener listener;

    private UsersTests(Path place, CheckListener listener) {
        this.place = place;
        this.listener = listener;
    }

    public static List<Trial> read(Path place, CheckListener listener) throws CheckStopped {
        UsersTests tests = new UsersTests(place, listener);
        try {
            return OrdinaryFile.isAt(place) ? tests.readArchive() : tests.readFolder();
        } catch (ZipException e) {
            throw new CheckStopped(place + ": it is not a folder or a readable zip archive (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw new CheckStopped(place + ": " + FileProblem.describe(e));
        } catch (UncheckedIOException e) {
            throw new CheckStopped(place + ": " + FileProblem.describe(requireNonNull(e.getCause())));
        }
    }

    private List<Trial> readFolder() throws IOException, CheckStopped {
        Path top = RealPath.orAbsolute(place);
        try (Stream<Path> all = Files.walk(top)) {
            all.filter(OrdinaryFile::isAt)
                    .forEach(file -> entries.put(
                            top.relativize(file).toString().replace(File.separatorChar, '/'),
                            () -> Files.newInputStream(file)));
        }
        return readAll();
    }

    private List<Trial> readArchive() throws IOException, CheckStopped {
        // Windows writes names in its own code page. Latin-1 takes any bytes, and a name marked as UTF-8 still is.
        try (ZipFile zip = new ZipFile(place.toFile(), ISO_8859_1)) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> entries.put(entry.getName().replace('\\', '/'), () -> zip.getInputStream(entry)));
            return readAll();
        }
    }

    private List<Trial> readAll() throws CheckStopped {
        // macOS keeps a file's attributes in a second file whose name starts with "._".
        List<String> inputs = entries.keySet().stream()
                .filter(name ->
                        StoredAnswer.isTestName(fileOf(name)) && !fileOf(name).startsWith("._"))
                .toList();
        if (inputs.isEmpty()) {
            throw new CheckStopped(place + " has no files named like NAME.in, NAME.in.1 or input1.txt");
        }
        return inputs.stream().flatMap(name -> readOne(name).stream()).toList();
    }

    private static String fileOf(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    private String shown(String name) {
        return Wording.printable((place + "/" + name).replace('/', File.separatorChar), Integer.MAX_VALUE);
    }

    private SourceText content(String name) throws IOException {
        try (InputStream in = requireNonNull(entries.get(name)).open()) {
            return SourceText.read(in);
        }
    }

    private Optional<Trial> readOne(String name) {
        try {
            Input input = Input.read(content(name).open());
            compareAnswer(name, input);
            // A correct solution need not cope with more than the contest asks.
            if (input.days().stream().allMatch(Limits.CONTEST::allow)) {
                return Optional.of(new Trial(input.days(), true, shown(name)));
            }
            listener.note(shown(name) + " was skipped: it is above the contest's limits");
        } catch (InputError error) {
            listener.note(error.in(shown(name)) + " (the test was skipped)");
        } catch (IOException e) {
            listener.note(shown(name) + " was skipped: " + FileProblem.describe(e));
        }
        return Optional.empty();
    }

    private void compareAnswer(String name, Input input) throws IOException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        Optional<String> answer = Stream.of(folder, folder.replaceFirst("input/$", "output/"))
                .flatMap(each -> StoredAnswer.namesFor(fileOf(name)).stream().map(each::concat))
                .filter(entries::containsKey)
                .findFirst();
        if (answer.isPresent()) {
            new StoredAnswer(answer.get(), content(answer.get()).text())
                    .compare(RevenueText.of(input.revenues()))
                    .ifPresent(words -> listener.note(shown(answer.get()) + " disagrees with the rules: it has "
                            + Wording.quote(words.stored()) + ", and they give " + Wording.quote(words.expected())));
        }
    }
}
