package garage.check.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import garage.input.TestNames;
import garage.system.OrdinaryFile;
import garage.system.RealPath;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** All the files in a folder or a zip archive. Each is named from the top, with a slash after each folder. */
final class FileListing {
    interface Content {
        InputStream open() throws IOException;
    }

    /** {@code size} is what the folder or the archive says. */
    record Entry(long size, Content content) {}

    /** Where Kattis and Polygon keep inputs that are meant to be invalid. */
    private static final Pattern MEANT_TO_BE_INVALID =
            Pattern.compile("/(data/invalid_[^/]*|files/tests/(validator|checker)-tests)(?=/)");
    /** A Mac keeps a file's attributes under such a name, and an editor its lock. */
    private static final Pattern COMPANION = Pattern.compile("\\.[_#]");

    final NavigableMap<String, Entry> entries = new TreeMap<>();
    final Set<String> skippedPlaces = new TreeSet<>();
    final Set<String> linksToFolders = new TreeSet<>();
    final Map<String, IOException> unreadableFolders = new TreeMap<>();

    /** The path above the names. */
    private final String above;

    private FileListing(String above) {
        this.above = above;
    }

    static FileListing of(Path folder) throws IOException {
        Path top = RealPath.orAbsolute(folder);
        FileListing listing = new FileListing(top.toString().replace(File.separatorChar, '/') + "/");
        Files.walkFileTree(top, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String name = nameOf(file, top);
                if (!Files.isDirectory(file)) {
                    listing.add(
                            name,
                            new Entry(
                                    attributes.isSymbolicLink() ? file.toFile().length() : attributes.size(),
                                    () -> openOrdinary(file)));
                } else if (!listing.skips(name + "/")) {
                    listing.linksToFolders.add(name);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) throws IOException {
                if (file.equals(top)) {
                    throw problem;
                }
                if (!listing.skips(nameOf(file, top) + "/")) {
                    listing.unreadableFolders.put(nameOf(file, top), problem);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult postVisitDirectory(Path each, @Nullable IOException problem) throws IOException {
                return problem == null ? FileVisitResult.CONTINUE : visitFileFailed(each, problem);
            }
        });
        return listing;
    }

    /** Names that the locale cannot spell would all decode to the same, so they are written with a URL's escapes. */
    private static String nameOf(Path file, Path top) {
        String name = top.relativize(file).toString().replace(File.separatorChar, '/');
        return name.indexOf('\uFFFD') < 0
                ? name
                : file.toUri()
                        .getRawPath()
                        .substring(top.toUri().getRawPath().length())
                        .replaceFirst("/$", "");
    }

    /** A pipe would never open. */
    private static InputStream openOrdinary(Path file) throws IOException {
        if (Files.exists(file) && !OrdinaryFile.isAt(file)) {
            throw new IOException("it is not an ordinary file");
        }
        return Files.newInputStream(file);
    }

    /** The archive must have been opened as Latin-1, which takes the bytes of any code page. */
    static FileListing of(ZipFile zip) {
        FileListing listing = new FileListing("/");
        ZipLinks links = new ZipLinks(zip);
        zip.stream().filter(entry -> !entry.isDirectory()).forEach(entry -> {
            ZipEntry content = links.follow(entry).orElse(null);
            if (content != null) {
                listing.add(nameOf(entry), new Entry(content.getSize(), () -> new CheckedEntry(zip, content)));
            } else if (!listing.skips(nameOf(entry) + "/")) {
                listing.linksToFolders.add(nameOf(entry));
            }
        });
        return listing;
    }

    /** Some programs write UTF-8 without saying so. */
    static String nameOf(ZipEntry entry) {
        String name = entry.getName();
        String asUtf8 = new String(name.getBytes(ISO_8859_1), UTF_8);
        boolean isUtf8 = new String(asUtf8.getBytes(UTF_8), ISO_8859_1).equals(name);
        return (isUtf8 ? asUtf8 : name).replace('\\', '/');
    }

    private void add(String name, Entry entry) {
        if (!skips(name) && !COMPANION.matcher(TestNames.fileOf(name)).lookingAt()) {
            entries.merge(
                    name,
                    entry,
                    (first, second) -> new Entry(0, () -> {
                        throw new IOException(
                                "there is more than one file with this name; keep one, or rename the others");
                    }));
        }
    }

    /** A place that the user has named as the top is not skipped. */
    private boolean skips(String name) {
        Optional<String> place = MEANT_TO_BE_INVALID
                .matcher(above + name)
                .results()
                .filter(found -> found.end() > above.length())
                .findFirst()
                .map(found -> name.substring(0, found.end() - above.length()));
        place.ifPresent(skippedPlaces::add);
        return place.isPresent();
    }
}
