package garage.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    private static final Path CASES = Path.of("src/test/resources/cases");
    private static final String SMALL = "1 2\n3\n10\n20\n1\n2\n-1\n-2\n";

    static Stream<String> cases() throws IOException {
        return Files.readAllLines(CASES.resolve("expected.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void eachStoredCaseGivesItsAnswerOrItsError(String row) {
        String[] cells = row.split("\t", -1);
        String file = CASES.resolve(cells[0]).toString();
        Outcome outcome = Outcome.of("", "solve", file);
        if (cells[1].isEmpty()) {
            assertThat(outcome.exit()).isEqualTo(1);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err())
                    .startsWith(file + ":" + cells[2] + ": ")
                    .contains(cells[3])
                    .hasLineCount(1);
        } else {
            assertThat(outcome.exit()).isZero();
            assertThat(outcome.out()).isEqualTo(cells[1].replace("\\n", "\n") + "\n");
        }
    }

    @Test
    void traceHasOneRowAMovement() {
        assertThat(Outcome.of(SMALL, "trace")).isEqualTo(new Outcome(0, """
                step,car,action,space,fee,waiting,revenue
                1,1,park,1,30,0,30
                2,2,wait,,0,1,30
                3,1,leave,1,0,1,30
                3,2,park,1,60,0,90
                4,2,leave,1,0,0,90
                """, ""));
    }

    @Test
    void traceTakesADay() {
        String days = "2\n1 1 5 5 1 -1\n" + SMALL;
        assertThat(Outcome.of(days, "trace", "--day", "2", "-")).isEqualTo(Outcome.of(SMALL, "trace"));
        assertThat(Outcome.of(days, "trace").err()).contains("day 1 of 2");
        assertThat(Outcome.of(days, "trace", "--day", "3").exit()).isEqualTo(2);
    }

    @Test
    void generatePrintsWhatValidateAccepts() {
        Outcome day = Outcome.of("", "generate", "--spaces", "3", "--cars", "9", "--pattern", "no-wait", "--seed", "4");
        assertThat(day.out()).startsWith("3 9\n");
        assertThat(Outcome.of(day.out(), "validate")).isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void validateHasItsOwnAndKattisExitCodes() {
        assertThat(Outcome.of(SMALL, "validate")).isEqualTo(new Outcome(0, "", ""));
        assertThat(Outcome.of(" " + SMALL, "validate").exit()).isEqualTo(1);
        assertThat(Outcome.of(SMALL, "validate", "--kattis").exit()).isEqualTo(42);
        assertThat(Outcome.of(" " + SMALL, "validate", "--kattis").exit()).isEqualTo(43);
        assertThat(Outcome.of("", "validate", "--kattis", "missing.in").exit()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "solve ", "trace ", "validate ", "generate ", "check "})
    void helpAndVersionWorkEverywhere(String command) {
        assertThat(Outcome.of("", (command + "--help").split(" ")).out()).startsWith("Usage: garage " + command);
        assertThat(Outcome.of("", (command + "--version").split(" ")).out()).matches("garage \\d+\\.\\d+\\.\\d+\\R");
    }

    @ParameterizedTest
    @CsvSource({
        "solve missing.in,no such file",
        "solve samples,it is a folder",
        "solve a b,--help",
        "validate samples,garage validate --tests samples",
        "validate --kattis a.in b.in,--kattis takes one input",
        "validate --kattis --tests samples,--kattis takes one input",
        "validate --tests samples a.in,either files or --tests",
        "validate --tests docs,has no files named like",
        "validate --tests missing,no such file or folder",
        "validate --tests pom.xml,not a folder or a readable zip",
        "--frob,Unknown option",
        "generate --spaces 0 --cars 1,from 1 to",
        "generate --spaces 1 --cars 1 --pattern x,no pattern",
        "--step -1,0 or more",
        "a.in --practice,practice on Optional[a.in]",
        "--practice --step 2,leave out --step",
        "a.in --step 3,window on Optional[a.in] at 3"
    })
    void whatStopsTheJobIsOneLineAndExitTwo(String args, String reason) {
        Outcome outcome = Outcome.of("", args.split(" "));
        assertThat(outcome.exit()).isEqualTo(2);
        assertThat(outcome.err()).contains(reason).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({
        "No space left on device, garage: cannot write the output: no space left on device",
        "There is not enough space on the disk, garage: cannot write the output: there is not enough space on the disk",
        "Broken pipe, ''",
        "The pipe is being closed, ''",
        "Die Pipe wurde beendet, ''"
    })
    void aFailedWriteIsExitTwoAndIsReportedUnlessTheReaderHasLeft(String reason, String message) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(SMALL.getBytes(UTF_8)), failing, new PrintStream(err, true, UTF_8));
        assertThat(Cli.run(new String[] {"solve"}, terminal, new NoWindow())).isEqualTo(2);
        assertThat(err.toString(UTF_8).strip()).isEqualTo(message);
    }

    @Test
    void aNameThatTheSystemForbidsIsNoInternalError() {
        String name = OS.WINDOWS.isCurrentOs() ? "a<b.in" : "a\0b.in";
        for (List<String> args : List.of(
                List.of("solve", name),
                List.of("check", name),
                List.of(name),
                List.of("check", "--save", name, "a.c"))) {
            Outcome outcome = Outcome.of("", args.toArray(String[]::new));
            assertThat(outcome.exit()).isEqualTo(2);
            assertThat(outcome.err()).contains("does not allow that name").hasLineCount(1);
        }
    }
}
