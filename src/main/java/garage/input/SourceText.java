package garage.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import garage.simulation.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An input as its author wrote it. An edit keeps the encoding, the byte-order mark and the line ends. */
public final class SourceText {
    private static final int MOST_EDITABLE_BYTES = 256 << 10;
    private static final int MOST_EDITABLE_LINES = 60_000;
    private static final int LONGEST_EDITABLE_LINE = 5_000;
    private static final String MARK = "\uFEFF";
    private static final Pattern LINE_END = Pattern.compile("\r\n|[\n\r\u0085\u2028\u2029]");

    // A line of numbers may be broken after any digit that a separator follows.
    private static final Pattern FULL_LINE = Pattern.compile("(.{24,}?[0-9])[ \t,;]+");

    private final byte[] bytes;

    private volatile @Nullable Charset charset;

    /** Takes the array over. Its character set is guessed when it is first read, which must not be on the UI thread. */
    public SourceText(byte[] bytes) {
        this(bytes, null);
    }

    public SourceText(byte[] bytes, @Nullable Charset known) {
        this.bytes = bytes;
        charset = known;
    }

    public static SourceText of(String text) {
        return new SourceText(text.getBytes(UTF_8), UTF_8);
    }

    public static SourceText read(Path file) throws IOException {
        try (InputStream in = InputFile.open(file.toFile())) {
            return read(in);
        }
    }

    /** Reads one byte past the size limit at most, which is enough for the reader to refuse the text. */
    public static SourceText read(InputStream in) throws IOException {
        return new SourceText(in.readNBytes(InputFile.MAX_BYTES + 1));
    }

    public int size() {
        return bytes.length;
    }

    public InputStream open() {
        return new ByteArrayInputStream(bytes);
    }

    /** {@code opened} gives this text's bytes. */
    public DayReader reader(InputStream opened) {
        return new DayReader(opened, charset(), Limits.GARAGE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceText text && Arrays.equals(bytes, text.bytes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    /** False for a picture, an archive and the like, which editing would only damage. */
    public boolean isText() {
        return ForeignFormat.of(bytes, bytes.length) == null
                && new String(bytes, 0, Math.min(bytes.length, DecodedText.BLOCK), charset()).indexOf(0) < 0;
    }

    /** Whether a text area can show it without slowing down. Any contest test in the strict layout is well within. */
    public boolean isEditable() {
        if (bytes.length > MOST_EDITABLE_BYTES) {
            return false;
        }
        IntSummaryStatistics lines = text().lines().mapToInt(String::length).summaryStatistics();
        return lines.getCount() <= MOST_EDITABLE_LINES && lines.getMax() <= LONGEST_EDITABLE_LINE;
    }

    /** Breaks the lines of numbers that are too long to edit. A comment or a title would change its meaning. */
    public static String withShortLines(String text) {
        return Arrays.stream(text.split("\n", -1))
                .map(line -> line.length() > LONGEST_EDITABLE_LINE
                                && line.chars().noneMatch(c -> Character.isLetter(c) || c == '#' || c == '/')
                        ? FULL_LINE.matcher(line).replaceAll("$1\n")
                        : line)
                .collect(Collectors.joining("\n"));
    }

    /** The text with LF line ends and no byte-order mark. */
    public String text() {
        String decoded = DecodedText.decode(bytes, charset());
        return LINE_END.matcher(decoded.startsWith(MARK) ? decoded.substring(1) : decoded)
                .replaceAll("\n");
    }

    /** New text, given with LF line ends, stored as this one is. UTF-8 takes over where a code page cannot hold it. */
    public SourceText edited(String text) {
        String before = DecodedText.decode(bytes, charset());
        Matcher lineEnd = LINE_END.matcher(before);
        // Java hides the mark of UTF-32.
        boolean isMarked = before.startsWith(MARK) || charset().name().startsWith("UTF-32");
        String after = (isMarked ? MARK : "") + text.replace("\n", lineEnd.find() ? lineEnd.group() : "\n");
        return DecodedText.encode(after, charset())
                .map(kept -> new SourceText(withOldSpellings(kept), charset()))
                .orElseGet(() -> of(after));
    }

    /** A code page may have two spellings of one character. A line that was not edited keeps its own. */
    private byte[] withOldSpellings(byte[] edited) {
        if (DecodedText.isUnicode(charset())) {
            return edited;
        }
        Map<String, String> old = new HashMap<>();
        new String(bytes, ISO_8859_1)
                .lines()
                .filter(line -> line.chars().anyMatch(c -> c >= 0x80))
                .forEach(line -> DecodedText.encode(DecodedText.decode(line.getBytes(ISO_8859_1), charset()), charset())
                        .ifPresent(again -> old.put(new String(again, ISO_8859_1), line)));
        return Arrays.stream(new String(edited, ISO_8859_1).split("(?<=[\r\n])|(?=[\r\n])"))
                .map(line -> old.getOrDefault(line, line))
                .collect(Collectors.joining())
                .getBytes(ISO_8859_1);
    }

    public Charset charset() {
        Charset found = charset == null ? CharsetGuess.of(bytes, bytes.length) : charset;
        charset = found;
        return found;
    }
}
