package garage.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Bytes as characters, block by block. The encoding is chosen at the first block that is not plain ASCII. */
final class DecodedText {
    static final int BLOCK = 1 << 15;

    private final InputStream in;
    private final byte[] block = new byte[BLOCK];
    private @Nullable CharsetDecoder decoder;
    /** The start of a character that the last block cut in two. */
    private int carried;

    private long bytesRead;
    private boolean ended;

    DecodedText(InputStream in) {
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
            decoder = Encoding.of(block, length)
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
        ByteBuffer bytes = ByteBuffer.wrap(block, 0, length);
        CharBuffer chars = CharBuffer.wrap(into, offset, BLOCK);
        decoder.decode(bytes, chars, ended);
        carried = bytes.compact().position();
        return chars.position() - offset;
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
