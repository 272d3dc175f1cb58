package garage.system;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileLock;
import java.nio.channels.Pipe;
import java.util.Locale;

/** Tells a reader that has left, as {@code head} does, from a full disk. Java gives only the system's words, in the user's language. */
public final class ClosedPipe {
    private ClosedPipe() {}

    public static boolean caused(IOException failure, OutputStream out) {
        String words = String.valueOf(failure.getMessage());
        if (words.toLowerCase(Locale.ROOT).contains("pipe")) {
            return true;
        }
        if (!OperatingSystem.WINDOWS.isCurrent()) {
            return words.equals(wordsForOne());
        }
        boolean isEnglish = Locale.getDefault().getLanguage().equals("en");
        return !isEnglish && out instanceof FileOutputStream handle && !canLock(handle);
    }

    /** Windows locks a file, but not a pipe. Nor does it lock a device, so words that can be read come first. */
    private static boolean canLock(FileOutputStream handle) {
        try {
            FileLock lock = handle.getChannel().tryLock();
            if (lock != null) {
                lock.release();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String wordsForOne() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
