package garage.check.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.check.process.ScratchFolder;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import garage.system.OrdinaryFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder of one run: it starts with the day under each name that the program reads, and may end with its answer. */
final class RunFolder implements AutoCloseable {
    /** On Windows a program may print either slash, and Python doubles each backslash. */
    private static final Pattern SLASH = Pattern.compile(OperatingSystem.WINDOWS.isCurrent() ? "[/\\\\]+" : "/");

    final Path path;
    /** The outermost of the folders around it, so that ".." and a name joined to the folder's own belong to this run too. */
    private final Path top;

    private final Map<String, String> given;

    RunFolder(ScratchFolder scratch, int depth, List<NamedFile> files, String test) throws IOException {
        top = scratch.newFolder();
        path = Files.createDirectories(top.resolve("r/".repeat(depth)));
        for (NamedFile file : files) {
            supply(file, test);
        }
        // Read back, because a file system may change a name: Windows drops a dot at its end.
        given = contents();
    }

    private void supply(NamedFile name, String test) throws IOException {
        try {
            Path file = path;
            // Step by step, since "data/../in.txt" needs the folder data.
            for (Path step : Path.of(name.supplied())) {
                file = Files.createDirectories(file).resolve(step).normalize();
                if (!file.startsWith(top)) {
                    return;
                }
            }
            if (!Files.exists(file)) {
                switch (name.content()) {
                    case TEST -> Files.writeString(file, test);
                    case COPY -> Files.copy(name.real().toPath(), file);
                    case EMPTY_FOLDER -> Files.createDirectory(file);
                }
            }
        } catch (FileSystemException e) {
            // It was only a guess: the name is too long, or lies under a file. The scratch folder finds a full disk.
        } catch (InvalidPathException e) {
            // Windows forbids many characters. Elsewhere only the locale can be the cause, and the user must be told.
            if (!OperatingSystem.WINDOWS.isCurrent()) {
                throw new IOException(e);
            }
        }
    }

    /** By relative name. Of a supplied file, this is only what was added to it or put in its place. */
    Map<String, String> written() throws IOException {
        Map<String, String> written = contents();
        given.forEach((name, before) -> {
            written.remove(name, before);
            written.computeIfPresent(
                    name, (same, now) -> now.startsWith(before) ? now.substring(before.length()) : now);
        });
        return written;
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(each -> !Files.isSymbolicLink(each) && OrdinaryFile.isAt(each))
                    .toList()) {
                contents.put(path.relativize(file).toString(), read(file));
            }
        } catch (AccessDeniedException | UncheckedIOException e) {
            // What the program made unreadable is not its answer.
        }
        return contents;
    }

    String withRelativePaths(String said) {
        String text = said;
        String up = "";
        for (Path folder = path; folder != null && folder.startsWith(top); folder = folder.getParent()) {
            String anySpelling = SLASH.splitAsStream(folder.toString())
                    .map(Pattern::quote)
                    .collect(Collectors.joining(SLASH.pattern(), "", SLASH.pattern()));
            text = text.replaceAll(anySpelling, up);
            up += "../";
        }
        return text;
    }

    private static String read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(Run.MOST_OUTPUT_BYTES), UTF_8);
        }
    }

    @Override
    public void close() {
        ScratchFolder.delete(top);
    }
}
