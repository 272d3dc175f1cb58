package garage.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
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

    /** Takes the array over. */
    public SourceText(byte[] bytes) {
        this.bytes = bytes;
    }

    public static SourceText of(String text) {
        return new SourceText(text.getBytes(UTF_8));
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
        String decoded = new String(bytes, charset());
        return LINE_END.matcher(decoded.startsWith(MARK) ? decoded.substring(1) : decoded)
                .replaceAll("\n");
    }

    /** New text, given with LF line ends, stored as this one is. UTF-8 takes over where a code page cannot hold it. */
    public SourceText edited(String text) {
        Charset charset = charset();
        String before = new String(bytes, charset);
        Matcher lineEnd = LINE_END.matcher(before);
        String after =
                (before.startsWith(MARK) ? MARK : "") + text.replace("\n", lineEnd.find() ? lineEnd.group() : "\n");
        SourceText kept = new SourceText(after.getBytes(charset));
        return charset.equals(UTF_8) || kept.text().equals(text) ? kept : of(after);
    }

    private Charset charset() {
        return Encoding.of(bytes, bytes.length);
    }
}
