package garage.cli;

import static garage.cli.CheckRun.check;
import static garage.cli.CheckRun.python;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.language.InstalledTools;
import garage.input.Input;
import garage.input.SourceText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command as a whole, with real processes. What the search and the diagnosis find is tested without them. */
class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCorrectSolutionPassesUnderAnyFileNameWithTheUsersTests() throws IOException {
        InstalledTools.require("javac");
        Path source = Files.writeString(
                folder.resolve("my try 2.java"),
                "package ioi; // public class Decoy { 요금\n" + Files.readString(Solutions.FOLDER.resolve("Parking.java"))
                        + "class Label { String main = \"main\"; }");
        Files.writeString(folder.resolve("a.in"), "1 1 2 3 1 -1");
        Outcome outcome = check("--tests", folder, '"' + source.toString() + '"');
        assertThat(outcome).isEqualTo(new Outcome(0, outcome.out(), ""));
        assertThat(outcome.out()).matches("Passed all 21 tests.\nThe slowest run took [0-9.]+ s .*\nSeed: 1\n");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"print(total), 2", "print(total + 1), 1"})
    void aWrongSolutionGivesOneAndOtherwiseAnUnreadTestGivesTwo(String ending, int exit) throws IOException {
        String zip = new String(
                TestSets.zip(UTF_8, Map.of("a.in", "1 1 2 9876 1 -1", "b.in", TestSets.ONE_CAR)), ISO_8859_1);
        Path damaged = Files.writeString(folder.resolve("tests.zip"), zip.replace("9876", "9875"), ISO_8859_1);
        Outcome outcome = check("--tests", damaged, python(folder, ending));
        assertThat(outcome.exit()).isEqualTo(exit);
        assertThat(outcome.err()).contains("a.in: cannot read it");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "no shell sets its limits")
    void aSolutionHasALimitOnProcessorTimeFarAboveItsTimeLimit() throws IOException {
        assertThat(check(
                                python(
                                        folder,
                                        "import resource\nassert 2 * 60 < resource.getrlimit(resource.RLIMIT_CPU)[0] < 1 << 30\nprint(total)"))
                        .exit())
                .isZero();
    }

    @Test
    void aWrongSolutionsDayIsSavedWithTheCommandThatShowsIt() throws Exception {
        InstalledTools.require("gcc");
        Path source = Files.writeString(
                folder.resolve("highest.c"),
                Files.readString(Solutions.FOLDER.resolve("right.c"))
                        .replace("s = 1; s <= n && head < tail; s++", "s = n; s && head < tail; s--"));
        Path saved = folder.resolve("small.in");
        Outcome outcome = check("--save", saved, source);
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out())
                .startsWith("Wrong answer")
                .contains(
                        "highest-numbered",
                        Files.readString(saved),
                        "expected "
                                + Input.read(SourceText.read(saved).open())
                                        .revenues()
                                        .ofDay(1) + ", your program printed")
                .containsPattern("small\\.in\"? --step 1\n");
    }

    @Test
    void aCommandsCrashShowsItsStandardErrorAndMultiForcesTheLayout() {
        Outcome outcome = check("--multi", "--show", "--", Solutions.flawed("crash"));
        assertThat(outcome.err()).contains("window on the check of ");
        assertThat(outcome.out())
                .startsWith("Crash")
                .contains("expected #1 ", "Its standard error ends with", "IllegalStateException");
    }

    @Test
    void aSeedRepeatsItsDaysAndAnotherSeedDoesNot() throws IOException {
        Path source = python(folder, "open(sys.argv[1] + '/' + str(total), 'w'); print(total)");
        List<List<String>> revenues = new ArrayList<>();
        for (int seed : List.of(7, 7, 8)) {
            Path log = Files.createDirectory(folder.resolve("log" + revenues.size()));
            assertThat(check("--seed=" + seed, "--", InstalledTools.require("python3"), source, log)
                            .out())
                    .endsWith("Seed: " + seed + "\n");
            revenues.add(Stream.of(log.toFile().list()).sorted().toList());
        }
        assertThat(revenues.get(0)).isEqualTo(revenues.get(1)).isNotEqualTo(revenues.get(2));
    }

    @Test
    void saveNeverOverwritesTheSolution() throws IOException {
        Path source = python(folder, "print(0)");
        String text = Files.readString(source);
        for (String named : List.of(source.toString(), '"' + source.toString() + '"')) {
            Outcome outcome = check("--save", folder.resolve(".").resolve("mine.py"), named);
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).contains("that is the solution");
            assertThat(source).hasContent(text);
        }
    }

    @Test
    void aFailingReportListsTheStringsThatWereChangedAndNoOthers() throws IOException {
        String log = folder.resolve("log.txt").toString().replace('\\', '/');
        Path source = python(
                folder,
                "LOG = '" + log + "'; open('/no/where/out.txt', 'w')\nunused = '/no/where/else'; print(1 // 0)");

        assertThat(check(source).out())
                .contains("mine.py:32: your program crashes here", "Garage ran a copy of your source")
                .contains(
                        "line 31: \"" + log + "\" became",
                        "line 31: \"/no/where/out.txt\" became \"./no/where/out.txt\"")
                .doesNotContain("else\" became");
        assertThat(check(python(folder, "print(0)")).out()).doesNotContain("copy");
    }

    @Test
    void aCompileErrorIsThatOfTheSourceAsItWasWritten() throws IOException {
        String line = "open('" + folder.resolve("log.txt").toString().replace('\\', '/') + "') typo";

        assertThat(check(python(folder, line)).out()).contains("Compile error", line);
    }

    /** Each of these is right, and needs something that the manual promises. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "print(total); exit()",
                "print(total); quit(0)",
                "print(total); print('Error: none', file=sys.stderr)",
                "import os; print(total if os.environ['ONLINE_JUDGE'] and 'JAVA_TOOL_OPTIONS' not in os.environ else 0)",
                "import os; print(0 if os.path.exists('mark') else total); os.mkdir('mark')",
                "import neighbour; print(total)"
            })
    void aPythonSolutionRunsAsOnAJudge(String ending) throws IOException {
        Files.writeString(folder.resolve("neighbour.py"), "");
        assertThat(check(python(folder, ending)).out()).startsWith("Passed all 20 tests.");
    }

    @Test
    void aPassShowsWhatTheSanitizersFoundOnTheLargestDays() throws IOException {
        InstalledTools.requireSanitizers("gcc");
        Path source = Files.writeString(
                folder.resolve("mine.c"),
                "static volatile int most = 2147483647 - 1999, sum;\n"
                        + Files.readString(Solutions.FOLDER.resolve("right.c"))
                                .replace("printf(", "sum = most + m; printf("));
        Outcome outcome = check(source);
        assertThat(outcome.exit()).isZero();
        assertThat(outcome.err())
                .containsPattern("garage: warning: mine.c:\\d+: with .* 2,000 cars, .* signed integer overflow");
    }

    @Test
    void whatCannotBeRunIsExitTwo() throws IOException {
        Map<List<?>, String> reasons = Map.of(
                List.of(Files.writeString(folder.resolve("a.pas"), "")), "garage check -- PROGRAM",
                List.of(Files.writeString(folder.resolve("a.rb"), "")), "garage check -- ruby ",
                List.of(folder.resolve("absent.c")), "no such file",
                List.of("--", "no-such-program-anywhere"), "cannot run",
                List.of("a.c", "--", "b"), "one source file",
                List.of(), "one source file");
        reasons.forEach((args, reason) -> assertThat(check(args)).satisfies(outcome -> {
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).contains(reason);
        }));
    }

    @Test
    void aCompileErrorIsAReportWithExitTwo() throws IOException {
        InstalledTools.require("javac");
        Outcome outcome = check(Files.writeString(folder.resolve("Main.java"), "class Main { int x = ; }"));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.out())
                .startsWith("Compile error in Main.java.")
                .contains("Main.java:1: error", "Compiler: javac ");
        assertThat(outcome.err().lines())
                .containsExactly(
                        "garage: Main.java does not compile:",
                        outcome.out().lines().toList().get(2));
    }
}
