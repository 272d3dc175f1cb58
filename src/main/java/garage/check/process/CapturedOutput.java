package garage.check.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Drains a process's stream, so that it never blocks, and keeps a bounded part. */
final class CapturedOutput {
    private static final int BLOCK = 1 << 13;
    private static final long LINGER_MILLIS = 2000;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private final int most;
    private final Thread reader;
    private byte[] end = {};
    private boolean overflowed;

    CapturedOutput(InputStream stream, int most) {
        this.most = most;
        reader = new Thread(() -> drain(stream), "garage-capture");
        reader.setDaemon(true);
        reader.start();
    }

    private void drain(InputStream stream) {
        byte[] block = new byte[BLOCK];
        try (stream) {
            for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
                keep(block, count);
            }
        } catch (IOException e) {
            // The process was ended, and what it wrote until then is kept.
        }
    }

    private synchronized void keep(byte[] block, int count) {
        overflowed |= start.size() + count > most;
        start.write(block, 0, Math.min(count, most - start.size()));
        int kept = Math.min(end.length, BLOCK - count);
        end = ByteBuffer.allocate(kept + count)
                .put(end, end.length - kept, kept)
                .put(block, 0, count)
                .array();
    }

    /** Waits for the last bytes, but not for ever: a child that escaped may hold the stream open. */
    void finish() throws InterruptedException {
        reader.join(LINGER_MILLIS);
    }

    synchronized boolean overflowed() {
        return overflowed;
    }

    synchronized String start() {
        return start.toString(UTF_8);
    }

    synchronized String end() {
        return new String(end, UTF_8);
    }
}
