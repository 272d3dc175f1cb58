package garage.check.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;

/** The bytes that another program wrote, or that it was written in, as text. */
public final class ProgramText {
    private static final int LONGEST_CHARACTER = 4;
    private static final Charset SYSTEM = Charset.forName(System.getProperty("native.encoding", "UTF-8"));

    private ProgramText() {}

    /** UTF-8 if they can be that, and otherwise the system's code page, in which programs on Windows write. */
    public static String decode(byte[] bytes) {
        return decode(bytes, SYSTEM);
    }

    static String decode(byte[] bytes, Charset system) {
        // Output that was cut short may start or end in the middle of a character.
        int start = 0;
        while (bytes.length > CapturedOutput.BLOCK && start < LONGEST_CHARACTER && (bytes[start] & 0xC0) == 0x80) {
            start++;
        }
        boolean isUtf8 = !UTF_8.newDecoder()
                .decode(
                        ByteBuffer.wrap(bytes, start, bytes.length - start),
                        CharBuffer.allocate(bytes.length),
                        bytes.length <= CapturedOutput.BLOCK)
                .isError();
        return new String(bytes, isUtf8 ? UTF_8 : system);
    }

    public static String decodeSource(byte[] bytes) {
        return decodeSource(bytes, SYSTEM);
    }

    /**
     * In the first character set that takes every byte. A code page of single bytes takes nearly anything, so it comes
     * after 949, in which many of this task's solutions are written.
     */
    static String decodeSource(byte[] bytes, Charset system) {
        Charset korean = Charset.isSupported("x-windows-949") ? Charset.forName("x-windows-949") : UTF_8;
        Charset first = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE ? Charset.forName("UTF-16") : UTF_8;
        Charset second = system.newEncoder().maxBytesPerChar() > 1 ? system : korean;
        return Stream.of(first, second, korean, system, Charset.forName("windows-1252"))
                .map(charset -> new String(bytes, charset))
                .filter(text -> text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes))
                .findFirst()
                .orElse(new String(bytes, first))
                .replaceFirst("^\uFEFF", "")
                .replaceAll("\r\n?", "\n");
    }
}
