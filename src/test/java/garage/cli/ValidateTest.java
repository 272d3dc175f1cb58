package garage.cli;

import static garage.cli.TestSets.ONE_CAR;
import static garage.cli.TestSets.validateSet;
import static org.assertj.core.api.Assertions.assertThat;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.InputFile;
import garage.input.strict.StrictText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateTest {
    /** Its revenue is 14. */
    private static final String QUEUE = "1 2\n2\n3\n4\n1\n2\n-1\n-2\n";

    @TempDir
    Path folder;

    private Path set(boolean isZipped, Map<String, String> files) throws IOException {
        return TestSets.write(folder, isZipped, files);
    }

    @Test
    void severalFilesGiveTheHighestCodeAndNoAnswerIsRead() throws IOException {
        String in = set(false, Map.of("a.in", ONE_CAR, "a.out", "7", "b.in", QUEUE, "c.in", " " + QUEUE, "d.in", ""))
                + File.separator;
        assertThat(Outcome.of("", "validate", in + "a.in", in + "b.in")).isEqualTo(new Outcome(0, "", ""));
        Outcome invalid = Outcome.of("", "validate", in + "c.in", in + "d.in", in + "a.in");
        assertThat(invalid.exit()).isEqualTo(1);
        assertThat(invalid.err()).contains("c.in:1: ", "d.in:1: ").hasLineCount(2);
        Outcome missing = Outcome.of("", "validate", in + "none.in", in + "c.in");
        assertThat(missing.exit()).isEqualTo(2);
        assertThat(missing.err()).contains("none.in: cannot read it", "c.in:1: ");
    }

    @ParameterizedTest
    @CsvSource({"tests/*.in, a (1).in b.IN", "t*/?.*, b.IN b.out", "*/b.out, b.out", "tests/*.txt, ''", "none/*, ''"})
    void wildcardsMatchAsOnWindows(String pattern, String names) throws IOException {
        set(false, Map.of("a (1).in", "", "b.IN", "", "b.out", "", "long.input", ""));
        assertThat(Wildcards.expand(folder + File.separator + pattern).stream()
                        .map(path -> new File(path).getName())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(names);
    }

    @Test
    void aPatternIsExpandedOnWindowsAndLeftToTheShellElsewhere() throws IOException {
        String in = set(false, Map.of("a.in", ONE_CAR, "b.in", "")) + File.separator;
        assertThat(Outcome.of("", "validate", in + "*.in").err())
                .contains(OS.WINDOWS.isCurrentOs() ? "b.in:1: " : "no such file");
        assertThat(Outcome.of("", "validate", in + "*.txt").exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSetIsSummedUpAndEachErrorNamed(boolean isZipped) throws IOException {
        Outcome outcome = validateSet(set(
                isZipped,
                Map.of(
                        "01", ONE_CAR,
                        "01.a", "6\r\n",
                        "B.INP", QUEUE,
                        "b.Out", "15",
                        "c.in", ONE_CAR,
                        "d.in", "1 2\n2\n3\n4\n1\n2\n-2\n-1\n",
                        "d.out", "14")));
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.err())
                .contains(
                        "b.Out disagrees with the rules: it has \"15\", and they give \"14\"",
                        "d.in:7: car 2 leaves while still in the queue",
                        "without an answer, though other tests have one: ",
                        "c.in")
                .hasLineCount(3);
        assertThat(outcome.out())
                .startsWith("""
                4 tests: 1 invalid, 1 with a wrong answer, 1 without an answer.
                Nobody waits in 2 of the 3 valid tests (the statement's 40-point group).
                The largest numbers are 1 space and 2 cars.
                The longest queue has 1 car.
                No test reaches the contest's limit of 100 spaces, or of 2,000 cars, or of 1,999 waiting cars.
                The valid tests catch 4 of the 16 known mistakes. They can miss a program that:
                - gives a car the cheapest free space, not the lowest-numbered
                """)
                .doesNotContain("never charges")
                .hasLineCount(6 + 12 + 3);
    }

    @ParameterizedTest
    @CsvSource({
        "a.out, 6, 0",
        "other.out, 7, 0",
        "a.out, '', 1",
        "a.out, 6 6, 1",
        "a.out, 6.0, 1",
        "b.in, 1 1 2 3 1 -1, 1"
    })
    void onlyAnInvalidTestOrAWrongAnswerFailsAWeakSet(String name, String content, int exit) throws IOException {
        assertThat(validateSet(set(false, Map.of("a.in", ONE_CAR, name, content)))
                        .exit())
                .isEqualTo(exit);
    }

    @Test
    void aRightAnswerDoesNotHideAWrongOne() throws IOException {
        assertThat(validateSet(set(false, Map.of("a.in", ONE_CAR, "a.out", "6", "a.ans", "7")))
                        .err())
                .contains("a.ans disagrees");
    }

    @Test
    void theSamplesAreAStrongSet() {
        Outcome outcome = validateSet(Path.of("samples"));
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.out()).contains("catch 16 of the 16 known mistakes.\n");
    }

    @ParameterizedTest
    @CsvSource({"b.in, 1", "a.out, 2"})
    void anEntryThatUnpacksPastTheLimitIsRefusedByName(String name, int exit) throws IOException {
        Outcome outcome = validateSet(set(true, Map.of("a.in", ONE_CAR, name, "6" + " ".repeat(InputFile.MAX_BYTES))));
        assertThat(outcome.exit()).isEqualTo(exit);
        assertThat(outcome.err()).contains(name, "limit of 64 MiB").hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.in", "a.out"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "on Windows, making a link needs a privilege")
    void aLinkThatLeadsNowhereCannotBeRead(String name) throws IOException {
        Path place = set(false, Map.of("a.in", ONE_CAR));
        Files.createSymbolicLink(place.resolve(name), folder.resolve("none"));
        Outcome outcome = validateSet(place);
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(name + ": cannot read it");
        assertThat(outcome.out()).contains("1 file could not be read");
    }

    @Test
    void theDaysThatAWeakSetIsAdvisedToAddLeaveNothingMissing() throws IOException {
        Random random = new Random(1);
        Set<Integer> adviceLengths = new TreeSet<>();
        for (int turn = 0; turn < 24; turn++) {
            Map<String, String> files = new HashMap<>();
            for (int test = random.nextInt(4); test >= 0; test--) {
                int spaces = List.of(1, 3, 100).get(random.nextInt(3));
                int cars = List.of(1, 9, 2000).get(random.nextInt(3));
                files.put(
                        test + ".in",
                        StrictText.of(new DayGenerator(random.nextLong())
                                .day(spaces, cars, Traffic.values()[random.nextInt(4)])));
            }
            List<String> advice = validateSet(TestSets.write(folder.resolve("weak" + turn), true, files))
                    .out()
                    .lines()
                    .filter(line -> line.startsWith("garage "))
                    .toList();
            advice.forEach(command -> files.put(
                    "advised" + files.size() + ".in",
                    Outcome.of("", command.substring("garage ".length()).split(" "))
                            .out()));
            adviceLengths.add(advice.size());
            assertThat(validateSet(TestSets.write(folder.resolve("strong" + turn), true, files))
                            .out())
                    .contains(" 0 invalid", "100 spaces and 2,000 cars", "queue has 1,999 cars")
                    .endsWith("catch 16 of the 16 known mistakes.\n")
                    .hasLineCount(5);
        }
        assertThat(adviceLengths).contains(1, 2);
    }

    @ParameterizedTest
    @CsvSource({"false, Nobody waits in the only valid test", "true, A car waits in the only valid test"})
    void oneTestIsSpokenOfAsOne(boolean hasAQueue, String sentence) throws IOException {
        assertThat(validateSet(set(false, Map.of("a.in", hasAQueue ? QUEUE : ONE_CAR)))
                        .out())
                .contains(sentence);
    }

    @ParameterizedTest
    @CsvSource({
        "1/1 1/2/3/1/-1/, a test holds one day",
        "2/1 1/2/3/1/-1/, a test holds one day",
        "1/1/2/3/1/-1/, the line has 1 number"
    })
    void aCountOfDaysIsCalledThat(String test, String reason) {
        assertThat(Outcome.of(test.replace('/', '\n'), "validate").err()).contains(":1: ", reason);
    }
}
