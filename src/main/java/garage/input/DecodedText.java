package garage.input;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import org.jspecify.annotations.Nullable;

/** Bytes as characters, block by block. The encoding is chosen at the first block that is not plain ASCII. */
final class DecodedText {
    static final int BLOCK = 1 << 15;

    private final InputStream in;
    private final byte[] block = new byte[BLOCK];
    private @Nullable Reader decoder;
    private long bytesRead;

    DecodedText(InputStream source) {
        in = new FilterInputStream(source) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = source.read(into, offset, length);
                bytesRead += Math.max(count, 0);
                return count;
            }
        };
    }

    boolean isTooLarge() {
        return bytesRead > InputFile.MAX_BYTES;
    }

    /** Reads up to {@link #BLOCK} characters and gives their count, or -1 at the end. */
    int read(char[] into, int offset) throws IOException {
        if (decoder != null) {
            return decoder.read(into, offset, BLOCK);
        }
        int length = in.readNBytes(block, 0, BLOCK);
        if (copyAscii(into, offset, length)) {
            return length == 0 ? -1 : length;
        }
        InputStream rest = new SequenceInputStream(new ByteArrayInputStream(block, 0, length), in);
        decoder = new InputStreamReader(rest, Encoding.of(block, length));
        return read(into, offset);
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
