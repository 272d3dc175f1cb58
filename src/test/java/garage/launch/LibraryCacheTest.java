package garage.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryCacheTest {
    @TempDir
    Path folder;

    private JarFile jar(String version) throws IOException {
        Path file = folder.resolve(version + ".jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : List.of(
                    "common.jar", "win/graphics-win.jar", "mac/graphics-mac.jar", "mac-aarch64/graphics-arm.jar")) {
                zip.putNextEntry(new ZipEntry(LibraryCache.FOLDER + name));
                zip.write((name + version).getBytes(UTF_8));
            }
        }
        return new JarFile(file.toFile());
    }

    @ParameterizedTest
    @CsvSource({
        "Windows 11,amd64,graphics-win.jar",
        "Mac OS X,x86_64,graphics-mac.jar",
        "Mac OS X,aarch64,graphics-arm.jar",
        "Windows 11,x86,",
        "FreeBSD,amd64,"
    })
    void eachSystemGetsItsOwnLibrariesOrNone(String system, String architecture, String graphics) throws IOException {
        try (JarFile jar = jar("1")) {
            LibraryCache cache =
                    new LibraryCache(jar, LibraryCache.platformOf(OperatingSystem.named(system), architecture), folder);
            assertThat(cache.hasItsPlatform()).isEqualTo(graphics != null);
            assertThat(cache.unpack())
                    .extracting(file -> file.getFileName().toString())
                    .containsExactlyElementsOf(Stream.of("common.jar", graphics)
                            .filter(Objects::nonNull)
                            .toList());
        }
    }

    @Test
    void aLaterStartUnpacksOnlyWhatIsNotWholeAndAnotherVersionHasItsOwnFolder() throws IOException {
        try (JarFile jar = jar("1");
                JarFile newer = jar("2")) {
            LibraryCache cache = new LibraryCache(jar, "win", folder);
            List<Path> files = cache.unpack();
            Path leftOver = Files.createFile(cache.folder.resolve("killed.part"));
            Files.setLastModifiedTime(leftOver, FileTime.fromMillis(0));
            Files.setLastModifiedTime(files.get(0), FileTime.fromMillis(0));
            Files.writeString(files.get(1), "cut");

            cache.unpack();
            assertThat(Files.getLastModifiedTime(files.get(0)).toMillis()).isZero();
            assertThat(files.get(1)).hasContent("win/graphics-win.jar1");
            assertThat(leftOver).doesNotExist();
            Files.write(files.get(1), new byte[(int) Files.size(files.get(1))]);
            cache.unpack();
            assertThat(files.get(1)).as("damaged, but of the right size").hasContent("win/graphics-win.jar1");
            assertThat(new LibraryCache(newer, "win", folder).folder).isNotEqualTo(cache.folder);
        }
    }
}
