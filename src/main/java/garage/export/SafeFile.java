package garage.export;

import garage.system.OperatingSystem;
import garage.system.OrdinaryFile;
import garage.system.RealPath;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Writes a file whole or not at all: a failure or a cancel leaves what was there before. A file that exists keeps its
 * owner, group, permissions and links.
 */
public final class SafeFile {
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Attempt<T> {
        T make() throws IOException;
    }

    private static final int RETRIES = 8;
    private static final long RETRY_PAUSE_NANOS = 100_000_000;

    private SafeFile() {}

    public static void write(Path file, Content content) throws IOException {
        write(file, content, () -> {});
    }

    /** {@code beforeRisk} runs if the file must be overwritten in place, which a power cut could leave half done. */
    public static void write(Path file, Content content, Runnable beforeRisk) throws IOException {
        boolean exists = Files.exists(file);
        // Replacing a link would leave the file it points to unchanged.
        Path target = exists ? RealPath.orAbsolute(file) : file.toAbsolutePath();
        if (exists && !OrdinaryFile.isAt(target)) {
            throw new FileSystemException(file.toString(), null, "it is not an ordinary file");
        }
        if (exists) {
            refuseIfReadOnly(target);
        }
        Path temporary = temporaryBeside(target);
        if (!exists || createTwin(target, temporary)) {
            moveIntoPlace(temporary, target, content);
        } else {
            temporary.toFile().delete();
            beforeRisk.run();
            overwrite(target, content);
        }
    }

    /** For a file of Garage's own, which has no owner or links to keep. It is whole at every moment, on every system. */
    public static void replace(Path file, Content content) throws IOException {
        moveIntoPlace(temporaryBeside(file), file, content);
    }

    /** {@code Files.createTempFile} would make the result readable by its owner alone. */
    private static Path temporaryBeside(Path file) {
        return file.resolveSibling(
                ".garage-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    private static void moveIntoPlace(Path temporary, Path target, Content content) throws IOException {
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(false);
            }
            whenFree(target, () -> Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            temporary.toFile().delete();
        }
    }

    /** By trying, since {@code Files.isWritable} says no to every file on some of Windows' network drives and RAM disks. */
    private static void refuseIfReadOnly(Path file) throws IOException {
        // On Windows this reads the file's own read-only mark, which holds whether or not its drive enforces it.
        if (OperatingSystem.WINDOWS.isCurrent() && !file.toFile().canWrite()) {
            throw new AccessDeniedException(file.toString());
        }
        try {
            FileChannel.open(file, StandardOpenOption.WRITE).close();
        } catch (AccessDeniedException e) {
            throw e;
        } catch (FileSystemException e) {
            // Another program may have it open for a moment. Whatever lasts stops the write itself.
        }
    }

    /**
     * Makes an empty file that could take the original's place unnoticed, and says whether that was possible. It is
     * not in a read-only folder, for another user's file, for one with hard links, or where we cannot tell (Windows).
     */
    private static boolean createTwin(Path original, Path twin) {
        try {
            if ((int) Files.getAttribute(original, "unix:nlink") > 1) {
                return false;
            }
            Files.createFile(twin);
            for (String attribute : List.of("unix:gid", "unix:uid", "unix:mode")) {
                Files.setAttribute(twin, attribute, Files.getAttribute(original, attribute));
            }
            return true;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }

    /** No old byte changes until the content is complete and the disk has shown that it has room. */
    private static void overwrite(Path file, Content content) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        content.writeTo(whole);
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException();
        }
        byte[] bytes = whole.toByteArray();
        // Unlike a channel, this cannot be interrupted half-way.
        try (RandomAccessFile out = whenFree(file, () -> new RandomAccessFile(file.toFile(), "rw"))) {
            long oldLength = out.length();
            int shared = (int) Math.min(oldLength, bytes.length);
            try {
                out.seek(shared);
                out.write(bytes, shared, bytes.length - shared);
            } catch (IOException e) {
                out.setLength(oldLength);
                throw e;
            }
            out.seek(0);
            out.write(bytes, 0, shared);
            out.setLength(bytes.length);
            out.getFD().sync();
        }
    }

    /** Windows refuses a file that another program has open: a virus scanner for a moment, Excel until it is closed. */
    private static <T> T whenFree(Path file, Attempt<T> attempt) throws IOException {
        for (int retry = 0; ; retry++) {
            try {
                return attempt.make();
            } catch (FileNotFoundException | FileSystemException e) {
                if (!OperatingSystem.WINDOWS.isCurrent()) {
                    throw e;
                }
                if (retry == RETRIES) {
                    throw new FileSystemException(
                            file.toString(),
                            null,
                            "another program, such as Excel, probably has it open; close it there and try again, or choose another name");
                }
                LockSupport.parkNanos(RETRY_PAUSE_NANOS);
            }
        }
    }

    /** Whether two paths lead to one existing file, through links or not. */
    public static boolean same(Path one, Path other) throws IOException {
        return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
    }
}
