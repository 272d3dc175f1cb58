package garage.check.process;

import garage.check.trial.Printed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Drains a process's stream, so that it never blocks, and keeps a bounded start and end. */
final class CapturedOutput {
    static final int BLOCK = 1 << 13;

    private static final long LINGER_MILLIS = 2000;
    /** A cut moves this far at most, to fall between two lines. */
    private static final int LONGEST_CUT_LINE = 1000;

    private final ByteArrayOutputStream start = new ByteArrayOutputStream();
    private final ByteArrayOutputStream end = new ByteArrayOutputStream();
    private final int mostAtStart;
    private final int leastAtEnd;
    private final Function<byte[], String> decoding;
    private final Thread reader;
    private long size;

    /** The end has all the bytes up to twice {@code leastAtEnd}, and never fewer than that. Neither may be under a {@link Printed} part. */
    CapturedOutput(InputStream stream, int mostAtStart, int leastAtEnd, Function<byte[], String> decoding) {
        this.decoding = decoding;
        this.mostAtStart = mostAtStart;
        this.leastAtEnd = leastAtEnd;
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
        size += count;
        start.write(block, 0, Math.min(count, mostAtStart - start.size()));
        if (end.size() + count > 2 * leastAtEnd) {
            byte[] all = end.toByteArray();
            end.reset();
            end.write(all, all.length - leastAtEnd, leastAtEnd);
        }
        end.write(block, 0, count);
    }

    /** Waits for the last bytes, but not for ever: a child that escaped may hold the stream open. */
    void finish() throws InterruptedException {
        reader.join(LINGER_MILLIS);
    }

    String start() {
        return decoding.apply(start.toByteArray());
    }

    String end() {
        return decoding.apply(end.toByteArray());
    }

    synchronized Printed printed() {
        if (size <= 2 * Printed.PART_BYTES) {
            return Printed.whole(end());
        }
        byte[] first = start.toByteArray();
        byte[] last = end.toByteArray();
        int to = lineStartNear(first, Printed.PART_BYTES, -1);
        int from = lineStartNear(last, last.length - Printed.PART_BYTES + 1, 1);
        return new Printed(
                decoding.apply(Arrays.copyOf(first, to)),
                size - to - (last.length - from),
                decoding.apply(Arrays.copyOfRange(last, from, last.length)));
    }

    private static int lineStartNear(byte[] bytes, int cut, int direction) {
        return IntStream.iterate(cut, at -> at + direction)
                .limit(LONGEST_CUT_LINE)
                .filter(at -> bytes[at - 1] == '\n')
                .findFirst()
                .orElse(cut);
    }

    synchronized boolean overflowed() {
        return size > mostAtStart;
    }
}
