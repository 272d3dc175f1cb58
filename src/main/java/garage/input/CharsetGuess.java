package garage.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.tika.detect.BOMDetector;
import org.apache.tika.detect.CompositeEncodingDetector;
import org.apache.tika.detect.EncodingDetector;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.ml.chardetect.MojibusterEncodingDetector;
import org.apache.tika.parser.ParseContext;

/** Asks Apache Tika which character set some bytes are in. Plain ASCII loads no library. */
public final class CharsetGuess {
    /** Tika reads only the start of what it is given, so a sample starts this close to the first byte that is not ASCII. */
    private static final int LEAD = 1 << 10;

    private CharsetGuess() {}

    /** For an input or an answer. */
    static Charset of(byte[] bytes, int length) {
        int from = sampleStart(bytes, length);
        return from == length
                ? UTF_8
                : Tika.detect(Arrays.copyOfRange(bytes, from, Math.min(length, from + DecodedText.BLOCK)));
    }

    /** For a source or a program's output. Only its words that are not ASCII are the sample: Tika takes code for Chinese. */
    public static String decodeCode(byte[] bytes) {
        int from = sampleStart(bytes, bytes.length);
        if (from == bytes.length) {
            return new String(bytes, UTF_8);
        }
        String words = Pattern.compile("[@-\u00FF]++")
                .matcher(new String(bytes, from, Math.min(bytes.length - from, DecodedText.BLOCK), ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c >= 0x80))
                .collect(Collectors.joining(" ", "", " "));
        return DecodedText.decode(bytes, Tika.detect(words.getBytes(ISO_8859_1)));
    }

    /** An even index, as UTF-16 needs; or the length, if all is ASCII. */
    static int sampleStart(byte[] bytes, int length) {
        for (int index = 0; index < length; index++) {
            if (bytes[index] <= 0) {
                return Math.max(0, index - LEAD) & ~1;
            }
        }
        return length;
    }

    /** The jar holds only the classes that this uses; src/dist/jar.xml lists them. */
    private static final class Tika {
        private static final EncodingDetector DETECTOR = load();

        private static EncodingDetector load() {
            // Otherwise its logger looks for somewhere to write, and warns that there is nowhere.
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
            try {
                return new CompositeEncodingDetector(List.of(new BOMDetector(), new MojibusterEncodingDetector()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        static Charset detect(byte[] sample) {
            // Given an array, the stream would first read Tika's table of file types.
            try (TikaInputStream in = TikaInputStream.get(new ByteArrayInputStream(sample))) {
                return DETECTOR.detect(in, new Metadata(), new ParseContext())
                        .get(0)
                        .getDecodeAs();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
