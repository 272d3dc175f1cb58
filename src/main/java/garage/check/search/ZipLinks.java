package garage.check.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.input.TestNames;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The links in a zip archive, as Kattis's packages have for a test that is used twice. Java cannot see that an entry is a link, so
 * one is taken for a link if its whole text is the relative path of another. None can lead out of the archive.
 */
final class ZipLinks {
    private static final int LONGEST_PATH = 1024;
    private static final int MOST_LINKS_IN_A_ROW = 8;

    private final ZipFile zip;
    /** By path from the root. */
    private final NavigableMap<String, ZipEntry> entries = new TreeMap<>();

    ZipLinks(ZipFile zip) {
        this.zip = zip;
        zip.stream()
                .filter(entry -> !entry.isDirectory())
                .forEach(entry -> entries.put(rooted(FileListing.nameOf(entry)), entry));
    }

    /** The entry that holds the content, which is the given one unless that is a link. Empty for a link to a folder. */
    Optional<ZipEntry> follow(ZipEntry given) {
        ZipEntry entry = given;
        for (int links = 0; links < MOST_LINKS_IN_A_ROW; links++) {
            Optional<String> path = target(entry);
            if (path.filter(entries::containsKey).isEmpty()) {
                return path.filter(this::isFolder).isPresent() ? Optional.empty() : Optional.of(entry);
            }
            entry = path.map(entries::get).orElseThrow();
        }
        return Optional.of(entry);
    }

    private boolean isFolder(String path) {
        String folder = path.replaceFirst("/?$", "/");
        return Objects.requireNonNullElse(entries.ceilingKey(folder), "").startsWith(folder);
    }

    private Optional<String> target(ZipEntry entry) {
        if (entry.getSize() > LONGEST_PATH) {
            return Optional.empty();
        }
        try (InputStream in = new CheckedEntry(zip, entry)) {
            // A number is an answer, even where a test has that name.
            return Optional.of(new String(in.readAllBytes(), UTF_8))
                    .filter(text -> !text.matches("(?s)[0-9]*|/.*"))
                    .map(text -> rooted(TestNames.folderOf(FileListing.nameOf(entry)) + text));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** A path that climbs above the root keeps its "..", and so names no entry. */
    private static String rooted(String path) {
        try {
            return new URI(null, "", "/" + path, null, null).normalize().getPath();
        } catch (URISyntaxException e) {
            return path;
        }
    }
}
