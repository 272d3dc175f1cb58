package garage.check.source;

import garage.check.process.OutputEncoding;
import garage.check.process.ScratchFolder;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The folder of one run: it starts with the day under each name that the program reads, and may end with its answer. */
final class RunFolder implements AutoCloseable {
    final Path path;
    /** The outermost of the folders around it, so that ".." and a name joined to the folder's own belong to this run too. */
    private final Path top;

    private final Map<Path, String> given = new HashMap<>();

    RunFolder(ScratchFolder scratch, int depth) throws IOException {
        top = scratch.newFolder();
        path = Files.createDirectories(top.resolve("r/".repeat(depth)));
    }

    /** A name that is no place for a file here is passed over, since it was only a guess. */
    void supply(NamedFile name, String test) throws IOException {
        Path file;
        try {
            file = path.resolve(name.supplied()).normalize();
        } catch (InvalidPathException e) {
            // Windows forbids many characters. Elsewhere only the locale can be the cause, and the user must be told.
            if (OperatingSystem.WINDOWS.isCurrent()) {
                return;
            }
            throw new IOException(e);
        }
        if (file.startsWith(top) && !Files.exists(file)) {
            try {
                Files.createDirectories(file.getParent());
                switch (name.content()) {
                    case TEST -> given.put(Files.writeString(file, test), test);
                    case COPY -> given.put(file, read(Files.copy(name.real().toPath(), file)));
                    case EMPTY_FOLDER -> Files.createDirectory(file);
                }
            } catch (FileSystemException e) {
                // The name is too long, or lies under a file. A full disk is found by the scratch folder.
            }
        }
    }

    /** By relative name. Of a supplied file, this is only what was added to it or put in its place. */
    NavigableMap<String, String> written() throws IOException {
        NavigableMap<String, String> written = new TreeMap<>();
        try (Stream<Path> files = Files.walk(path)) {
            for (Path file : files.filter(each -> Files.isRegularFile(each, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                String before = given.getOrDefault(file, "");
                String now = read(file);
                if (!given.containsKey(file) || !now.equals(before)) {
                    written.put(
                            path.relativize(file).toString(),
                            now.startsWith(before) ? now.substring(before.length()) : now);
                }
            }
        } catch (AccessDeniedException | UncheckedIOException e) {
            // What the program made unreadable is not its answer.
        }
        return written;
    }

    String withRelativePaths(String said) {
        String text = said;
        String up = "";
        for (Path folder = path; folder != null && folder.startsWith(top); folder = folder.getParent()) {
            text = text.replace(folder + File.separator, up);
            up += ".." + File.separator;
        }
        return text;
    }

    private static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return OutputEncoding.decode(in.readNBytes(Run.MOST_OUTPUT_BYTES));
        }
    }

    @Override
    public void close() {
        ScratchFolder.delete(top);
    }
}
