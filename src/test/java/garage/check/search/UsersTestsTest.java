package garage.check.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.check.Notes;
import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsersTestsTest {
    private static final Map<String, String> FILES = Map.of(
            "a.in", "1,1,2,3,1,−1",
            "a.ans", "7",
            "b.in", "1 1 2 3 1 1",
            "deep/garage.in.2a", "1 1 2 4 1 -1",
            "deep/garage.out.2a", "9",
            "input/input03.txt", "1 1 2 5 1 -1",
            "output/output03.txt", "11",
            "__MACOSX/._a.in", "\0",
            "readme.txt", "words");

    @TempDir
    Path folder;

    private void assertAllAreRead(Path place) throws CheckStopped {
        Notes notes = new Notes();
        assertThat(UsersTests.read(place, notes))
                .extracting(test -> test.expected().ofDay(1))
                .containsExactly(6L, 8L, 10L);
        assertThat(String.join("\n", notes.told))
                .hasLineCount(4)
                .contains(
                        "a.ans disagrees with the rules: it has \"7\", and they give \"6\"",
                        "b.in:1: car 1 already arrived",
                        "garage.out.2a disagrees",
                        "output03.txt disagrees");
    }

    @Test
    void aFolderIsReadUnderEveryUsualName() throws Exception {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
        assertAllAreRead(folder);
    }

    @Test
    void soIsAZipArchiveWithNamesInACodePage() throws Exception {
        Path archive = folder.resolve("tests.zip");
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(archive), Charset.forName("x-windows-949"))) {
            for (Map.Entry<String, String> file : FILES.entrySet()) {
                zip.putNextEntry(new ZipEntry("주차/" + file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        assertAllAreRead(archive);
    }

    @Test
    void aTestPastTheContestsLimitsIsSkippedWithANotice() throws Exception {
        Files.writeString(folder.resolve("heavy.in"), "1 1 2 10001 1 -1");
        Notes notes = new Notes();
        assertThat(UsersTests.read(folder, notes)).isEmpty();
        assertThat(notes.told).singleElement().asString().contains("heavy.in", "above the contest's limits");
    }

    @Test
    void anyOtherFileIsRefusedByName() throws IOException {
        Path file = Files.writeString(folder.resolve("tests.rar"), "Rar!");
        assertThatThrownBy(() -> UsersTests.read(file, new Notes()))
                .hasMessageContainingAll("tests.rar", "zip archive");
    }
}
