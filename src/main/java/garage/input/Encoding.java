package garage.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out which character set a text is in from a sample of its bytes. */
final class Encoding {
    /** Tried in this order. The last one takes any bytes, so a text can always be saved as it came. */
    private static final String[] LEGACY = {
        "windows-1252", "x-windows-949", "GBK", "windows-31j", "x-windows-950", "x-MacRoman", "IBM437", "ISO-8859-1"
    };

    private Encoding() {}

    /** A byte-order mark stays in the decoded text, where it is one more invisible character. */
    static Charset of(byte[] sample, int length) {
        Charset wide = wide(sample, length);
        if (wide != null) {
            return wide;
        }
        return decodes(UTF_8, sample, length) ? UTF_8 : bestForNumbers(sample, length);
    }

    private static @Nullable Charset wide(byte[] bytes, int length) {
        ByteBuffer units = ByteBuffer.wrap(bytes, 0, length);
        if (length >= 4 && (units.getInt(0) == 0xFFFE0000 || units.getInt(0) == 0xFEFF)) {
            return Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (length >= 2 && (units.getChar(0) == 0xFFFE || units.getChar(0) == 0xFEFF)) {
            return units.getChar(0) == 0xFEFF ? UTF_16BE : UTF_16LE;
        }
        // With no mark, UTF-16 shows by its zero bytes, and its byte order by which one gives numbers.
        if (IntStream.range(0, length).noneMatch(i -> bytes[i] == 0)) {
            return null;
        }
        int big = numberLines(UTF_16BE, bytes, length);
        int little = numberLines(UTF_16LE, bytes, length);
        if (Math.max(big, little) <= numberLines(UTF_8, bytes, length)) {
            return null;
        }
        return big > little ? UTF_16BE : UTF_16LE;
    }

    /** Code pages cannot be told apart in general, but only the numbers matter: take the one that finds the most. */
    private static Charset bestForNumbers(byte[] sample, int length) {
        Charset best = UTF_8;
        int bestScore = score(UTF_8, sample, length);
        List<String> names = new ArrayList<>(List.of(LEGACY));
        names.add(0, System.getProperty("native.encoding", "UTF-8"));
        for (String name : names) {
            int score = Charset.isSupported(name) ? score(Charset.forName(name), sample, length) : -1;
            if (score > bestScore) {
                best = Charset.forName(name);
                bestScore = score;
            }
        }
        return best;
    }

    private static int score(Charset charset, byte[] sample, int length) {
        return 2 * numberLines(charset, sample, length) + (decodes(charset, sample, length) ? 1 : 0);
    }

    /** How many lines hold numbers and nothing else but a comment. */
    private static int numberLines(Charset charset, byte[] sample, int length) {
        String text = new String(sample, 0, length, charset) + "\n";
        int lines = 0;
        boolean digits = false;
        boolean foreign = false;
        boolean comment = false;
        for (int i = 0; i < text.length(); i++) {
            char c = CharacterNormalizer.plain(text.charAt(i));
            comment |= c == '#' || c == '/';
            if (c == '\n') {
                lines += digits && !foreign ? 1 : 0;
                digits = false;
                foreign = false;
                comment = false;
            } else if (!comment) {
                digits |= CharacterNormalizer.isDigit(c);
                foreign |=
                        !CharacterNormalizer.isDigit(c) && " +-.".indexOf(c) < 0 && c != CharacterNormalizer.INVISIBLE;
            }
        }
        return lines;
    }

    private static boolean decodes(Charset charset, byte[] sample, int length) {
        // A sample may stop in the middle of a character, so its end is not the end of the input.
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(sample, 0, length), CharBuffer.allocate(length), false)
                .isError();
    }
}
