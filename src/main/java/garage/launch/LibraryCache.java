package garage.launch;

import garage.system.OperatingSystem;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * The window's libraries, unpacked from the jar once. A file appears under its name only when it is whole, so two starts
 * at once, or one that was killed, do no harm.
 */
final class LibraryCache {
    static final String FOLDER = "window-libraries/";

    private static final long STALE_MILLIS = 3_600_000;

    private final JarFile jar;
    private final List<JarEntry> entries;
    final Path folder;

    /** {@code platform} is JavaFX's name for the system, such as {@code mac-aarch64}. */
    LibraryCache(JarFile jar, String platform, Path caches) {
        this.jar = jar;
        Pattern library = Pattern.compile(FOLDER + "(" + Pattern.quote(platform) + "/)?[^/]+");
        entries = jar.stream()
                .filter(entry -> library.matcher(entry.getName()).matches())
                .toList();
        // Named by what it holds, so that no other version's libraries are ever taken for these.
        int contents = entries.stream()
                .map(entry -> entry.getName() + entry.getCrc())
                .sorted()
                .toList()
                .hashCode();
        folder = caches.resolve("libraries-" + platform + "-" + Integer.toHexString(contents))
                .toAbsolutePath();
    }

    static String platformOf(OperatingSystem system, String architecture) {
        String name =
                switch (system) {
                    case WINDOWS -> "win";
                    case MAC -> "mac";
                    case LINUX -> "linux";
                    case OTHER -> "other";
                };
        return List.of("amd64", "x86_64").contains(architecture) ? name : name + "-" + architecture;
    }

    boolean hasItsPlatform() {
        return entries.stream().anyMatch(entry -> entry.getName().indexOf('/', FOLDER.length()) > 0);
    }

    List<Path> unpack() throws IOException {
        Files.createDirectories(folder);
        List<Path> files = new ArrayList<>();
        for (JarEntry entry : entries) {
            Path file = folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
            if (!isWhole(file, entry)) {
                unpack(entry, file);
            }
            files.add(file);
        }
        return files;
    }

    private static boolean isWhole(Path file, JarEntry entry) {
        try (CheckedInputStream in = new CheckedInputStream(new FileInputStream(file.toFile()), new CRC32())) {
            return in.transferTo(OutputStream.nullOutputStream()) == entry.getSize()
                    && in.getChecksum().getValue() == entry.getCrc();
        } catch (IOException e) {
            return false;
        }
    }

    private void unpack(JarEntry entry, Path file) throws IOException {
        deleteLeftovers();
        Path part = Files.createTempFile(folder, "library", ".part");
        try {
            try (InputStream in = jar.getInputStream(entry);
                    FileOutputStream out = new FileOutputStream(part.toFile())) {
                in.transferTo(out);
                out.getFD().sync();
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows does not replace a file that another start has already put there and opened.
            if (!isWhole(file, entry)) {
                throw e;
            }
        } finally {
            part.toFile().delete();
        }
    }

    /** A young one may belong to a start that is still running. */
    private void deleteLeftovers() {
        File[] parts = folder.toFile()
                .listFiles(file -> file.getName().endsWith(".part")
                        && System.currentTimeMillis() - file.lastModified() > STALE_MILLIS);
        Stream.ofNullable(parts).flatMap(Arrays::stream).forEach(File::delete);
    }

    /** JavaFX puts its native libraries here too, and they cannot be loaded from a drive that is mounted with noexec. */
    static boolean canBeRun(Path file) {
        return file.toFile().canExecute()
                || !file.toFile().setExecutable(true)
                || file.toFile().canExecute();
    }
}
