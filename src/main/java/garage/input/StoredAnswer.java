package garage.input;

import garage.system.OrdinaryFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The answer file beside an input, compared with the revenue word by word as a judge would. */
public record StoredAnswer(String name, String text) {
    private static final int MOST_BYTES = 32 << 20;
    private static final Pattern WORD = Pattern.compile("[^\\s\\h]+");

    private static final Pattern TEST_NAME =
            Pattern.compile("(?i)(?<start>.+)\\.inp?(?<end>\\.[0-9][0-9a-z-]*|)|input(?<numbered>[0-9_-]*\\.txt)");

    /** Where the two texts first differ; a side that has run out is empty. */
    public record Difference(String stored, String expected) {
        public String in(String file) {
            return file + " disagrees with the rules: it has " + Wording.quote(stored) + ", and they give "
                    + Wording.quote(expected);
        }
    }

    /** Whether a name is one that judges give to a test's input: {@code a.in}, {@code A.INP}, {@code a.in.1} or {@code input1.txt}. */
    public static boolean isTestName(String name) {
        return TEST_NAME.matcher(name).matches();
    }

    /** The names that an input's answer may have, the most likely first. */
    public static List<String> namesFor(String input) {
        Matcher test = TEST_NAME.matcher(input);
        if (test.matches() && test.group("numbered") != null) {
            return List.of("output" + test.group("numbered"));
        }
        String start = test.matches() ? test.group("start") : InputFile.stem(input);
        String end = test.matches() ? test.group("end") : "";
        // Polygon keeps the answer to 01 in 01.a.
        return Stream.of(".out", ".ans", ".OUT", ".a")
                .filter(middle -> !middle.equals(".a") || input.matches("[0-9]+"))
                .map(middle -> start + middle + end)
                .toList();
    }

    public static Optional<StoredAnswer> beside(Path input) throws IOException {
        for (String name : namesFor(String.valueOf(input.getFileName()))) {
            Path file = input.resolveSibling(name);
            if (OrdinaryFile.isAt(file) && !Files.isSameFile(file, input)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return Optional.of(new StoredAnswer(name, new SourceText(in.readNBytes(MOST_BYTES)).text()));
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Difference> compare(String expected) {
        Matcher stored = WORD.matcher(text);
        Matcher right = WORD.matcher(expected);
        String day = "";
        while (true) {
            String storedWord = stored.find() ? stored.group() : "";
            String rightWord = right.find() ? right.group() : "";
            if (!storedWord.equals(rightWord)) {
                return Optional.of(new Difference((day + storedWord).strip(), (day + rightWord).strip()));
            }
            if (rightWord.isEmpty()) {
                return Optional.empty();
            }
            day = rightWord.startsWith("#") ? rightWord + " " : "";
        }
    }
}
