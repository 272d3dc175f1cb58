package garage.cli;

import static garage.cli.TestSets.ONE_CAR;
import static garage.cli.TestSets.validateSet;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import garage.check.Notes;
import garage.check.search.UsersTests;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file that looks like a test or an answer is judged, or is named as left out. */
class LeftOutTest {
    @TempDir
    Path folder;

    private Outcome validateChangedZip(Map<String, String> files, String before, String after) throws IOException {
        String bytes = new String(TestSets.zip(ISO_8859_1, files), ISO_8859_1);
        return validateSet(Files.writeString(folder.resolve("tests.zip"), bytes.replace(before, after), ISO_8859_1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void filesOfNoTestAreNamedAndChangeNoExitCode(boolean isZipped) throws IOException {
        Map<String, String> files = new HashMap<>(Map.of(
                "1.in",
                ONE_CAR,
                "1.res",
                "7",
                "notes.txt",
                "12 tests",
                ".timelimit",
                "1",
                ".#1.in",
                "me@here",
                "test2.txt",
                ONE_CAR));
        IntStream.range(0, 7).forEach(number -> files.put("x" + number + ".out", "wrong"));
        Outcome outcome = validateSet(TestSets.write(folder, isZipped, files));
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()).startsWith("1 test: ");
        assertThat(outcome.err())
                .contains("test2.txt", "1.res", "x3.out and 3 more")
                .doesNotContain("notes", "timelimit", "#")
                .hasLineCount(2);
    }

    @ParameterizedTest
    @CsvSource({
        "data, invalid_input",
        "data, invalid_answer",
        "files/tests, validator-tests",
        "files/tests, checker-tests"
    })
    void aPackagesInvalidInputsAreSkippedUnlessTheyAreAskedFor(String above, String name) throws Exception {
        String place = above + "/" + name;
        Map<String, String> files =
                Map.of(above + "/secret/1.in", ONE_CAR, place + "/1.in", "0", place + "/deep/01", "0");
        Path top = TestSets.write(folder, false, files);
        for (Path given : List.of(top, top.resolve(above), TestSets.write(folder.resolve("zip"), true, files))) {
            Outcome outcome = validateSet(given);
            assertThat(outcome.exit()).isZero();
            assertThat(outcome.err())
                    .contains("skipped as meant to be invalid", name)
                    .hasLineCount(1);
            Notes notes = new Notes();
            assertThat(UsersTests.read(given, notes)).hasSize(1);
            assertThat(notes.told).singleElement().asString().contains(name);
        }
        assertThat(validateSet(top.resolve(place)).out()).startsWith("2 tests: 2 invalid");
        assertThat(validateSet(TestSets.write(folder.resolve("elsewhere"), false, Map.of("my/" + name + "/1.in", "0")))
                        .exit())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"b.in, a.in", "b.out, a.out"})
    void twoEntriesWithOneNameCannotBeRead(String second, String first) throws IOException {
        Outcome outcome = validateChangedZip(Map.of("a.in", ONE_CAR, "a.out", "6", second, "0"), second, first);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(first + ": cannot read it: there is more than one file with this name");
    }

    @ParameterizedTest
    @CsvSource({"9876, 9875, a.in", "19752, 19750, a.out", "19752, 1975x, a.sol"})
    void aDamagedEntryCannotBeReadAndNoAnswerIsBlamed(String before, String after, String damaged) throws IOException {
        Outcome outcome = validateChangedZip(
                Map.of("a.in", "1 1\n2\n9876\n1\n-1\n", damaged.replace(".in", ".out"), "19752"), before, after);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err())
                .contains(damaged + ": cannot read it", "checksum")
                .hasLineCount(1);
    }

    @Test
    void namesWithALineBreakOrInUnmarkedUtf8AreJudged() throws IOException {
        Outcome outcome =
                validateChangedZip(Map.of("a\nb.in", "0", new String("가.in".getBytes(UTF_8), ISO_8859_1), "0"), "", "");
        assertThat(outcome.out()).startsWith("2 tests: 2 invalid");
        assertThat(outcome.err()).contains("a b.in:1", "가.in:1");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "elsewhere a name is text, and not bytes")
    void namesThatNoLocaleCanSpellStayApart() throws Exception {
        Files.writeString(folder.resolve("day"), ONE_CAR);
        String script =
                "for n in 340 341 342; do cp day $(printf \"\\\\$n\").in; echo ${n#34}6 | sed s/^0// > $(printf \"\\\\$n\").out; done; rm day";
        assertThat(new ProcessBuilder("sh", "-c", script)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(validateSet(folder).out()).startsWith("3 tests: 0 invalid, 2 with a wrong answer, 0 without");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "on Windows, making a link needs a privilege")
    void aLinkToAFolderIsNamedAndALockIsNoTest() throws IOException {
        Path place = TestSets.write(folder, false, Map.of("1.in", ONE_CAR));
        Files.createSymbolicLink(place.resolve("more"), folder);
        Files.createSymbolicLink(place.resolve(".#1.in"), Path.of("me@here.7"));
        Outcome outcome = validateSet(place);
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err())
                .contains("links to folders are not followed", "more")
                .hasLineCount(1);
    }

    @Test
    void anUnreadableFolderIsNamedAndTheRestIsJudged() throws IOException {
        Path place = TestSets.write(folder, false, Map.of("1.in", ONE_CAR, "lost/2.in", ONE_CAR));
        File lost = place.resolve("lost").toFile();
        try {
            assumeTrue(lost.setReadable(false, false) && lost.list() == null, "this user can read any folder");
            Outcome outcome = validateSet(place);
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).contains("lost: cannot read it: permission denied");
            assertThat(outcome.out()).startsWith("1 test: 0 invalid").contains("1 folder could not be read");
        } finally {
            lost.setReadable(true);
        }
    }

    @Test
    void aDotBeforeEveryNameInAnArchiveHidesNoFile() throws IOException {
        Outcome outcome = validateSet(
                TestSets.write(folder, true, Map.of("./1.in", ONE_CAR, "./1.res", "7", "./.timelimit", "1")));
        assertThat(outcome.err()).contains("1.res").doesNotContain("timelimit");
    }
}
