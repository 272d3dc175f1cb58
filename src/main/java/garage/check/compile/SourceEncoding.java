package garage.check.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.check.process.OutputEncoding;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.Stream;

/** Reads a source in whichever character set it was saved in. */
final class SourceEncoding {
    private SourceEncoding() {}

    static String decode(byte[] bytes) {
        return decode(bytes, OutputEncoding.SYSTEM);
    }

    /**
     * In the first character set that takes every byte. A code page of single bytes takes nearly anything, so it comes
     * after 949, in which many of this task's solutions are written.
     */
    static String decode(byte[] bytes, Charset system) {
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
