package garage.check.process;

import garage.check.trial.CheckStopped;
import garage.export.FileProblem;
import garage.system.OperatingSystem;
import garage.system.RealPath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The temporary folder of one check. Its problems are the machine's, and must never be taken for the solution's. */
public final class ScratchFolder implements AutoCloseable {
    public static final Path PARENT = temporaryFolder();

    private static final int ROOM_BYTES = 4 << 20;
    private static final String REMEDY = "; or name another temporary folder in the environment variable "
            + (OperatingSystem.WINDOWS.isCurrent() ? "TMP" : "TMPDIR");

    private final Path path;
    private final AtomicInteger folders = new AtomicInteger();

    public ScratchFolder() throws CheckStopped {
        try {
            path = RealPath.orAbsolute(Files.createTempDirectory(PARENT, "garage-check-"));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** On Linux, Java pays no attention to TMPDIR. */
    private static Path temporaryFolder() {
        String chosen = System.getProperty("java.io.tmpdir");
        String named = System.getenv().getOrDefault("TMPDIR", "");
        return Path.of(chosen.equals("/tmp") && !named.isEmpty() ? named : chosen);
    }

    public Path path() {
        return path;
    }

    /** A new, empty folder within this one. */
    public Path newFolder() throws IOException {
        return Files.createDirectory(path.resolve("run" + folders.incrementAndGet()));
    }

    /** A full disk makes compilers and solutions fail in ways that look like their own. */
    public void requireRoom() throws CheckStopped {
        Path filler = path.resolve("filler");
        try {
            Files.write(filler, new byte[ROOM_BYTES]);
        } catch (IOException e) {
            throw cannotWrite(e);
        } finally {
            delete(filler);
        }
    }

    public void requireRunnable(Path program) throws CheckStopped {
        if (Files.exists(program) && !program.toFile().canExecute()) {
            throw new CheckStopped("the system does not run programs from the temporary folder " + PARENT
                    + "; mount it without noexec" + REMEDY);
        }
    }

    private CheckStopped cannotWrite(IOException problem) {
        return new CheckStopped("cannot write in the temporary folder " + PARENT + " (" + FileProblem.describe(problem)
                + "); fix that" + REMEDY);
    }

    /** Whatever permissions a solution left. One file that is still locked, as on Windows, does not keep the others. */
    public static void delete(Path tree) {
        File file = tree.toFile();
        if (Files.isDirectory(tree, LinkOption.NOFOLLOW_LINKS)) {
            file.setReadable(true);
            file.setWritable(true);
            file.setExecutable(true);
            Stream.ofNullable(file.listFiles()).flatMap(Arrays::stream).forEach(child -> delete(child.toPath()));
        }
        if (!file.delete() && !Files.isSymbolicLink(tree) && file.setWritable(true)) {
            file.delete();
        }
    }

    @Override
    public void close() {
        delete(path);
    }
}
