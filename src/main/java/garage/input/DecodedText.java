package garage.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bytes as characters, block by block. A character set that is not known is guessed where the text stops being plain ASCII.
 *
 * <p>The guess can be wrong, and must lose nothing. So a byte that has no meaning in the character set is kept, as a character
 * of the private use area, and is written back as it was.
 */
final class DecodedText {
    static final int BLOCK = 1 << 15;

    static final String ADVICE =
            ", which depends on the file's encoding; save the file as UTF-8, or write the number in plain digits";
    private static final char KEPT_BYTES = '\uF700';

    private final InputStream in;
    private final @Nullable Charset known;
    private final byte[] block = new byte[BLOCK];
    private @Nullable CharsetDecoder decoder;
    /** What the last block left undecoded, such as the start of a character. */
    private int carried;

    private long bytesRead;
    private boolean ended;

    DecodedText(InputStream in, @Nullable Charset known) {
        this.known = known;
        this.in = in;
    }

    boolean isTooLarge() {
        return bytesRead > InputFile.MAX_BYTES;
    }

    /** Reads up to {@link #BLOCK} characters and gives their count, or -1 at the end. */
    int read(char[] into, int offset) throws IOException, InputError {
        // A terminal would wait for a second end of input if it were asked again.
        int fresh = ended ? 0 : in.readNBytes(block, carried, BLOCK - carried);
        int length = carried + fresh;
        ended = length < BLOCK;
        if (bytesRead == 0) {
            ForeignFormat.refuse(block, length);
        }
        bytesRead += fresh;
        if (length == 0) {
            return -1;
        }
        if (decoder == null) {
            if (copyAscii(into, offset, length)) {
                return length;
            }
            int ascii = CharsetGuess.sampleStart(block, length);
            if (ascii > 0) {
                // The guess needs a whole block, so the rest waits for the next.
                carried =
                        ByteBuffer.wrap(block, ascii, length - ascii).compact().position();
                return ascii;
            }
            decoder = (known == null ? CharsetGuess.of(block, length) : known).newDecoder();
        }
        ByteBuffer bytes = ByteBuffer.wrap(block, 0, length);
        CharBuffer chars = CharBuffer.wrap(into, offset, BLOCK);
        decode(decoder, bytes, chars, ended);
        carried = bytes.compact().position();
        return chars.position() - offset;
    }

    static String decode(byte[] bytes, Charset charset) {
        CharBuffer chars = CharBuffer.allocate(bytes.length);
        decode(charset.newDecoder(), ByteBuffer.wrap(bytes), chars, true);
        return chars.flip().toString();
    }

    private static void decode(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer chars, boolean ended) {
        for (CoderResult result = decoder.decode(bytes, chars, ended);
                result.isError();
                result = decoder.decode(bytes, chars, ended)) {
            // A code page may count a digit or a line end that follows as a part of the error.
            for (int left = isUnicode(decoder.charset()) ? result.length() : 1; left > 0; left--) {
                chars.put((char) (KEPT_BYTES + (bytes.get() & 0xFF)));
            }
        }
    }

    /** Empty if the character set cannot hold the text. */
    static Optional<byte[]> encode(String text, Charset charset) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            for (int from = 0, to = 0; to <= text.length(); to++) {
                if (to == text.length() || isKeptByte(text.charAt(to))) {
                    ByteBuffer part = charset.newEncoder()
                            .encode(CharBuffer.wrap(text.substring(from, to).toCharArray()));
                    bytes.write(part.array(), part.arrayOffset(), part.limit());
                    bytes.writeBytes(to == text.length() ? new byte[0] : new byte[] {(byte) text.charAt(to)});
                    from = to + 1;
                }
            }
            return Optional.of(bytes.toByteArray());
        } catch (CharacterCodingException | UnsupportedOperationException e) {
            return Optional.empty();
        }
    }

    static boolean isKeptByte(int c) {
        return (c & ~0xFF) == KEPT_BYTES;
    }

    static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF");
    }

    /** Whether a word may be something else to its author. */
    boolean mayHaveMisread(String word) {
        boolean isCodePage = decoder != null && !isUnicode(decoder.charset());
        return word.chars().anyMatch(c -> isKeptByte(c) || (isCodePage && c >= 0x80));
    }

    /** Whether it is one such character, perhaps among digits. A guess has too little to go on there. */
    boolean isStray(String word) {
        return decoder != null
                && mayHaveMisread(word)
                && !word.matches(".*[A-Za-z]{2}.*")
                && encode(word.replaceAll("\\p{ASCII}", ""), decoder.charset())
                        .filter(bytes -> bytes.length <= 2)
                        .isPresent();
    }

    private boolean copyAscii(char[] into, int offset, int length) {
        byte[] bytes = block;
        for (int i = 0; i < length; i++) {
            byte b = bytes[i];
            if (b <= 0) {
                return false;
            }
            into[offset + i] = (char) b;
        }
        return true;
    }
}
