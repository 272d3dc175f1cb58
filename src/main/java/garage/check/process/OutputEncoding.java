package garage.check.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/** The bytes that another program wrote, as text. */
public final class OutputEncoding {
    private static final int LONGEST_CHARACTER = 4;
    public static final Charset SYSTEM = Charset.forName(System.getProperty("native.encoding", "UTF-8"));

    private OutputEncoding() {}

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
}
