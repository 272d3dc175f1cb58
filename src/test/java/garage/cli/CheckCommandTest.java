package garage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import garage.Solutions;
import garage.input.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    /** The time-out is long so that a busy machine cannot change a verdict. */
    private static Outcome check(Object... args) {
        Stream<String> words = Stream.of(args)
                .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg))
                .map(Object::toString);
        return Outcome.of(
                "",
                Stream.concat(Stream.of("check", "--seed=1", "--runs=8", "--timeout=60"), words)
                        .toArray(String[]::new));
    }

    @Test
    void aCorrectSolutionPassesUnderAnyFileName() throws IOException {
        Path source = Files.writeString(
                folder.resolve("my try 2.java"),
                "\uFEFFpackage ioi; // public class Decoy { 요금\n"
                        + Files.readString(Solutions.FOLDER.resolve("Flawed.java")));
        assertThat(check(source)).isEqualTo(new Outcome(0, "Passed all 27 tests.\nSeed: 1\n", ""));
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "cheapest,the cheapest free space",
        "stack,'last in, first out'",
        "by-weight,by weight",
        "cheapest-and-more,No known mistake fits"
    })
    void aLogicMistakeIsShrunkAndNamedOnlyIfItFitsEveryAnswer(String flaw, String words) throws Exception {
        Path saved = folder.resolve("small.in");
        Outcome outcome = check("--save", saved, "--", Solutions.flawed(flaw));
        assertThat(outcome.exit()).isEqualTo(1);
        Input input = Input.read(saved);
        assertThat(input.days().get(0).cars()).isLessThanOrEqualTo(4);
        assertThat(outcome.out())
                .startsWith("Wrong answer")
                .contains(
                        words,
                        Files.readString(saved),
                        "expected " + input.revenues().ofDay(1) + ", your program printed",
                        "small.in --step ");
    }

    @ParameterizedTest
    @CsvSource({
        "chatty,Output is not a bare number,Total: ",
        "deaf,Output is not a bare number,printed nothing",
        "flood,Too much output,more than 1 MiB",
        "small-array,Crash,ArrayIndexOutOfBounds"
    })
    void otherFailuresAreToldApart(String flaw, String title, String detail) {
        Outcome outcome = check("--", Solutions.flawed(flaw));
        assertThat(outcome.exit()).isEqualTo(1);
        assertThat(outcome.out()).startsWith(title).contains(detail).doesNotContain("mistake");
    }

    @Test
    void aTimeOutIsToldApart() {
        List<String> args = new ArrayList<>(List.of("check", "--timeout", "0.1", "--"));
        args.addAll(Solutions.flawed("idle"));
        assertThat(Outcome.of("", args.toArray(String[]::new)).out())
                .startsWith("Time-out")
                .contains("still running after 0.1 s");
    }

    @Test
    void stateLeftOverBetweenDaysShows() {
        assertThat(check("--multi", "--", Solutions.flawed("multi")).exit()).isZero();
        assertThat(check("--multi", "--", Solutions.flawed("multi-leftover")).out())
                .contains("2 days", "from one day to the next");
    }

    @Test
    void theUsersTestsAreRunAndTheirFaultsReported() throws IOException {
        Files.writeString(folder.resolve("a.in"), "1,1,2,3,1,−1");
        Files.writeString(folder.resolve("a.ans"), "7");
        Files.writeString(folder.resolve("b.in"), "1 1 2 3 1 1");
        Outcome outcome = check("--tests", folder, "--", Solutions.flawed());
        assertThat(outcome.out()).startsWith("Passed all 28 tests");
        assertThat(outcome.err())
                .contains(
                        "a.ans disagrees with the rules: it has \"7\", and they give \"6\"",
                        "b.in:1: car 1 already arrived");
    }

    @ParameterizedTest
    @CsvSource({"gcc,right.c,Passed all", "g++,last-freed.cpp,freed last", "python3,by-weight.py,by weight"})
    void otherLanguagesAreCheckedWhereTheyAreInstalled(String tool, String file, String words) {
        assumeTrue(Solutions.isInstalled(tool));
        assertThat(check(Solutions.FOLDER.resolve(file)).out()).contains(words);
    }

    @Test
    void whatCannotBeRunIsExitTwo() throws IOException {
        Map<List<?>, String> reasons = Map.of(
                List.of(Files.writeString(folder.resolve("Main.java"), "class Main { int x = ; }")),
                        "Main.java does not compile",
                List.of(Files.writeString(folder.resolve("a.rs"), "")), "give anything else as a command",
                List.of(folder.resolve("absent.c")), "no such file",
                List.of("--", "no-such-program-anywhere"), "cannot run",
                List.of("a.c", "--", "b"), "one source file",
                List.of(), "one source file");
        reasons.forEach((args, reason) -> assertThat(check(args)).satisfies(outcome -> {
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).contains(reason);
        }));
    }
}
