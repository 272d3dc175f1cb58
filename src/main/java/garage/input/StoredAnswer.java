package garage.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The {@code .out} or {@code .ans} file beside an input, compared with the revenue word by word as a judge would. */
public record StoredAnswer(Path file, String text) {
    private static final int MOST_BYTES = 32 << 20;
    private static final Pattern WORD = Pattern.compile("[^\\s\\h]+");

    /** Where the two texts first differ; a side that has run out is empty. */
    public record Difference(String stored, String expected) {}

    public static Optional<StoredAnswer> beside(Path input) throws IOException {
        for (String extension : List.of(".out", ".ans")) {
            Path file = input.resolveSibling(InputFile.stem(String.valueOf(input.getFileName())) + extension);
            if (Files.isRegularFile(file) && !Files.isSameFile(file, input)) {
                try (InputStream in = Files.newInputStream(file)) {
                    return Optional.of(new StoredAnswer(file, new SourceText(in.readNBytes(MOST_BYTES)).text()));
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
