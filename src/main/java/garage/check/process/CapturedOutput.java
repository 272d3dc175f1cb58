package garage.check.process;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Drains a process's stream, so that it never blocks, and keeps a bounded part. */
final class CapturedOutput {
    static final int BLOCK = 1 << 13;
    private static final long LINGER_MILLIS = 2000;

    private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
    private final int most;
    private final boolean keepsEnd;
    private final Thread reader;
    private boolean overflowed;

    private CapturedOutput(InputStream stream, int most, boolean keepsEnd) {
        this.most = most;
        this.keepsEnd = keepsEnd;
        reader = new Thread(() -> drain(stream), "garage-capture");
        reader.setDaemon(true);
        reader.start();
    }

    /** Keeps the first bytes. */
    static CapturedOutput start(InputStream stream, int most) {
        return new CapturedOutput(stream, most, false);
    }

    /** Keeps the last bytes: all of them up to twice {@code least}, and never fewer than that. */
    static CapturedOutput end(InputStream stream, int least) {
        return new CapturedOutput(stream, 2 * least, true);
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
        boolean full = kept.size() + count > most;
        overflowed |= full;
        if (full && keepsEnd) {
            byte[] all = kept.toByteArray();
            kept.reset();
            kept.write(all, all.length - most / 2, most / 2);
        }
        kept.write(block, 0, Math.min(count, most - kept.size()));
    }

    /** Waits for the last bytes, but not for ever: a child that escaped may hold the stream open. */
    String finish() throws InterruptedException {
        reader.join(LINGER_MILLIS);
        return OutputEncoding.decode(kept.toByteArray());
    }

    synchronized boolean overflowed() {
        return overflowed;
    }
}
