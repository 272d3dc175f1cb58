package garage.ui.document;

import garage.export.SafeFile;
import garage.input.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * One window's unsaved edits on disk. The window locks a file beside it, and the system lifts that lock however the
 * program ends, so a draft that can be locked has been left behind.
 */
final class DraftFile {
    private static final String EXTENSION = ".draft";
    private static final String FORMAT = "1";

    private final Path file;
    private final FileChannel lock;

    private DraftFile(Path file, FileChannel lock) {
        this.file = file;
        this.lock = lock;
    }

    static DraftFile create(Path folder) throws IOException {
        Files.createDirectories(folder);
        // The time comes first, so that names sort by age.
        return claim(folder.resolve(System.currentTimeMillis() + "-" + UUID.randomUUID() + EXTENSION))
                .orElseThrow();
    }

    /** Newest first. */
    static List<Path> allIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(EXTENSION))
                    .sorted(Comparator.reverseOrder())
                    .toList();
        }
    }

    /** Empty while another window has it. */
    static Optional<DraftFile> claim(Path file) throws IOException {
        FileChannel lock = FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked;
        try {
            locked = lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            locked = false;
        } catch (IOException e) {
            // On a drive without locks, offering a draft twice is better than never.
            locked = true;
        }
        if (!locked) {
            lock.close();
        }
        return locked ? Optional.of(new DraftFile(file, lock)) : Optional.empty();
    }

    private static Path lockOf(Path file) {
        return file.resolveSibling(file.getFileName() + ".lock");
    }

    Path path() {
        return file;
    }

    /** The saved text goes in too, so that a later save can tell whether another program has changed the file. */
    void write(Document document) throws IOException {
        Properties values = new Properties();
        values.setProperty("format", FORMAT);
        values.setProperty("name", document.name());
        document.file().ifPresent(path -> values.setProperty("file", path.toString()));
        put(values, "text", document.text());
        put(values, "saved", document.saved());
        SafeFile.replace(file, out -> values.store(out, "Unsaved edits in Garage"));
    }

    private static void put(Properties values, String key, SourceText text) throws IOException {
        values.setProperty(key, Base64.getEncoder().encodeToString(text.open().readAllBytes()));
        values.setProperty(key + "Charset", text.charset().name());
    }

    /** A draft need not name the character set. */
    private static SourceText get(Properties values, String key) {
        String charset = values.getProperty(key + "Charset");
        return new SourceText(
                Base64.getDecoder().decode(values.getProperty(key)), charset == null ? null : Charset.forName(charset));
    }

    /** Empty if the draft is damaged, or from a later Garage. */
    Optional<Document> read() {
        Properties values = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
            if (!FORMAT.equals(values.getProperty("format"))
                    || !values.keySet().containsAll(List.of("name", "text", "saved"))) {
                return Optional.empty();
            }
            return Optional.of(new Document(
                    values.getProperty("name"),
                    Optional.ofNullable(values.getProperty("file")).map(Path::of),
                    get(values, "text"),
                    get(values, "saved"),
                    false));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Leaves the draft for another start. */
    void release() {
        try {
            lock.close();
        } catch (IOException e) {
            // The lock then ends with the program.
        }
    }

    void delete() {
        file.toFile().delete();
        release();
        lockOf(file).toFile().delete();
    }
}
