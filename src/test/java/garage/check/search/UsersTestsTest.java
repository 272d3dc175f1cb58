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
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01 01.a 02 02.A 03 2009      | 01>01.a 02>02.A 03>
            7 7.a 12 lib lib.a           | 7>7.a
            A.INP A.OUT b.inp B.Out c.Inp | A.INP>A.OUT b.inp>B.Out c.Inp>
            A.in a.in a.out              | A.in> a.in>a.out
            a.in a.ans a.out             | a.in>a.out+a.ans
            INPUT1.TXT OUTPUT1.TXT       | INPUT1.TXT>OUTPUT1.TXT
            """)
    void eachInputIsPairedWithItsOwnAnswers(String names, String pairs) throws Exception {
        Path archive = folder.resolve("tests.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String name : names.split(" ")) {
                zip.putNextEntry(new ZipEntry(name));
            }
        }
        List<String> found = TestFiles.in(
                archive,
                new Notes(),
                files -> files.inputs().stream()
                        .map(input -> input + ">" + String.join("+", files.answersOf(input)))
                        .toList());
        assertThat(found).containsExactly(pairs.split(" "));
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
