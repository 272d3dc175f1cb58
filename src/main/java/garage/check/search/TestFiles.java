package garage.check.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.export.FileProblem;
import garage.input.InputError;
import garage.input.InputFile;
import garage.input.StoredAnswer;
import garage.input.TestNames;
import garage.input.Wording;
import garage.system.OrdinaryFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The tests in a folder or a zip archive, and their answers. What looks like either and is not judged, it tells of. */
public final class TestFiles {
    private static final int MOST_NAMED = 5;
    /** The smallest day has as many. */
    private static final int NUMBERS_OF_A_DAY = 6;

    /** Some archives put "./" before every name, which hides nothing. */
    private static final Pattern HIDDEN = Pattern.compile("(^|/)\\.[^/]");

    private final Path place;
    private final FileListing listing;
    private final Map<String, List<String>> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, List<String>> answersByTest = new LinkedHashMap<>();
    private final Set<String> writeUps = new TreeSet<>();
    private final Set<String> notTests = new TreeSet<>();

    private TestFiles(Path place, FileListing listing) {
        this.place = place;
        this.listing = listing;
        Set<String> names = listing.entries.keySet();
        names.forEach(name ->
                spellings.computeIfAbsent(name, first -> new ArrayList<>()).add(name));
        names.stream().filter(this::isTest).forEach(test -> answersByTest.put(test, findAnswers(test)));
        // An answer may have its test's own name, in another folder.
        List.copyOf(answersByTest.values()).forEach(answers -> answers.forEach(answersByTest::remove));
    }

    /** The files can be opened only while {@code use} runs. */
    public static <T> T in(Path place, CheckListener listener, Function<TestFiles, T> use) throws CheckStopped {
        try (ZipFile zip = OrdinaryFile.isAt(place) ? new ZipFile(place.toFile(), ISO_8859_1) : null) {
            TestFiles files = new TestFiles(place, zip == null ? FileListing.of(place) : FileListing.of(zip));
            files.tellWhatIsLeftOut(listener);
            if (files.answersByTest.isEmpty()) {
                throw new CheckStopped(
                        place
                                + " has no files named like NAME.in, NAME.INP, NAME.in.1, input1.txt, in/NAME.txt, input.000 or 01");
            }
            return use.apply(files);
        } catch (ZipException e) {
            throw new CheckStopped(place + ": it is not a folder or a readable zip archive (" + e.getMessage() + ")");
        } catch (IOException e) {
            throw new CheckStopped(place + ": " + FileProblem.describe(e));
        }
    }

    /** A number alone could be any file's name, so it needs its answer, or Polygon's first test beside it. */
    private boolean isTest(String name) {
        String file = TestNames.fileOf(name);
        if (!TestNames.isTest(file) && TestNames.isLikelyATest(name)) {
            // One that cannot be read is kept, so that it is reported as such.
            boolean isOne = ask(name, StoredAnswer::startsWithANumber).orElse(true);
            if (!isOne) {
                notTests.add(name);
            }
            return isOne;
        }
        return TestNames.isTest(file)
                || (file.matches("[0-9]+") && spellings.containsKey(name + ".a"))
                || (file.matches("[0-9]{2,3}") && listing.entries.containsKey(TestNames.folderOf(name) + "01"));
    }

    private List<String> findAnswers(String test) {
        return TestNames.answersOf(test, name -> spellings.getOrDefault(name, List.of()), name -> {
            boolean hasWords = ask(name, StoredAnswer::hasWords).orElse(false);
            if (hasWords) {
                writeUps.add(name);
            }
            return hasWords;
        });
    }

    private interface Question<T> {
        T about(StoredAnswer text) throws IOException;
    }

    /** Empty if the file cannot be read. */
    private <T> Optional<T> ask(String name, Question<T> question) {
        try (InputStream in = entry(name).content().open()) {
            return Optional.of(question.about(new StoredAnswer(in)));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void tellWhatIsLeftOut(CheckListener listener) {
        Set<String> others = new TreeSet<>(listing.entries.keySet());
        answersByTest.values().forEach(answers -> {
            answers.forEach(others::remove);
            answers.forEach(notTests::remove);
        });
        others.removeIf(name -> answersByTest.containsKey(name) || writeUps.contains(name) || notTests.contains(name));
        List<String> answers = new ArrayList<>();
        List<String> days = new ArrayList<>();
        for (String name : others) {
            // Hidden files hold settings, such as a time limit.
            int numbers = HIDDEN.matcher(name).find()
                    ? 0
                    : ask(name, text -> text.countNumbers(NUMBERS_OF_A_DAY)).orElse(0);
            if (numbers == NUMBERS_OF_A_DAY) {
                days.add(name);
            } else if (numbers == 1 || TestNames.isLikeAnAnswer(TestNames.fileOf(name))) {
                answers.add(name);
            }
        }
        tell(listener, "skipped as meant to be invalid", listing.skippedPlaces);
        tell(listener, "left out, as links to folders are not followed", listing.linksToFolders);
        tell(listener, "left out, like an input but not named as a test", days);
        tell(listener, "left out, like an answer but of no test", answers);
        tell(listener, "left out, named as a test but not starting with a number", notTests);
        tell(listener, "left out, named as a test's answer but a text with words", writeUps);
        listing.unreadableFolders.forEach((name, problem) -> cannotRead(listener, name, problem));
    }

    void cannotRead(CheckListener listener, String name, IOException problem) {
        listener.unread(shown(name) + ": cannot read it: " + FileProblem.describe(problem));
    }

    /** One line with the first few names and their count, if there are any. */
    public void tell(CheckListener listener, String what, Collection<String> names) {
        if (!names.isEmpty()) {
            String more =
                    names.size() > MOST_NAMED ? " and " + Wording.grouped(names.size() - MOST_NAMED) + " more" : "";
            listener.note(names.stream()
                    .limit(MOST_NAMED)
                    .map(this::shown)
                    .collect(Collectors.joining(", ", what + ": ", more)));
        }
    }

    public List<String> inputs() {
        return List.copyOf(answersByTest.keySet());
    }

    /** The most likely first. */
    public List<String> answersOf(String input) {
        return answersByTest.getOrDefault(input, List.of());
    }

    public int unreadableFolders() {
        return listing.unreadableFolders.size();
    }

    /** What to say if a stored answer is wrong. */
    public Optional<String> compare(String answer, String expected) throws IOException {
        try {
            return read(answer, in -> new StoredAnswer(in).compare(expected)).map(words -> words.in(shown(answer)));
        } catch (InputError tooLarge) {
            throw new IOException(tooLarge.reason(), tooLarge);
        }
    }

    /** What a file's bytes are read into. */
    public interface Reading<T> {
        T of(InputStream in) throws IOException, InputError;
    }

    /** Reads on to the file's end, since only there does it show whether a file in an archive is damaged. */
    public <T> T read(String name, Reading<T> reading) throws IOException, InputError {
        try (InputStream in = entry(name).content().open()) {
            if (entry(name).size() > InputFile.MAX_BYTES) {
                throw new InputError(1, "it is " + InputFile.TOO_LARGE);
            }
            try {
                return reading.of(in);
            } finally {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    private FileListing.Entry entry(String name) {
        return requireNonNull(listing.entries.get(name));
    }

    /** The name as a message gives it. */
    public String shown(String name) {
        return Wording.printable((place + "/" + name).replace('/', File.separatorChar), Integer.MAX_VALUE);
    }
}
