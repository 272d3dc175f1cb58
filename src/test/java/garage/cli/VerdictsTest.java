package garage.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import garage.check.trial.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row of the manual's table of verdicts, from the command to its text. */
class VerdictsTest {
    private static final String ROWS = """
            Compile error       | 2 | print(total                                       | line 31;print(total;Compiler: Python 3
            Wrong answer        | 1 | print(total + 1)                                  | expected 5000, your program printed 5001.;car 1 in space 1 ($5,000)
            No answer           | 1 | pass                                              | printed nothing whatever the input
            Wrong output format | 1 | print('Total:', total)                            | The logic is right;printed "Total: 5000";Remove this extra output
            Wrong output format | 1 | print('%g' % total)                               | e+0;plain digits
            Wrong exit code     | 1 | print(total); sys.exit(total)                     | The answer is right on all 20 tests;End the program with exit code 0
            Crash               | 1 | print(total // 0)                                 | mine.py:31: your program crashes here: ZeroDivisionError
            Time-out            | 1 | while total == 5300 or total == 5000: print('so', 'far', flush=True) if sys.argv else 0; sys.argv = [] | still running after 1 s;so far;mine.py:31: your program was here
            Too much output     | 1 | while total == 5300 or total == 5000: print('x' * 9999)   | more than 16 MiB;mine.py:31: your program was here
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = ROWS)
    void aVerdictHasItsExitCodeAndItsEvidence(String verdict, int exit, String ending, String parts)
            throws IOException {
        boolean hangs = ending.startsWith("while");
        Path source = CheckRun.python(folder, ending + (hangs ? "\nprint(total)" : ""));
        Outcome outcome = CheckRun.check(verdict.equals("Time-out") ? "--timeout=1" : "--timeout=60", source);
        assumeFalse(outcome.err().contains("the computer is busy"), "needs a computer that is not busy");
        assertThat(outcome.out())
                .startsWith(verdict + (exit == 2 ? " in mine.py." : " on test "))
                .contains(parts.split(";"))
                .doesNotContain("SIG");
        assertThat(outcome.exit()).isEqualTo(exit);
    }

    @Test
    void theManualAndTheRowsHaveEveryVerdict() throws IOException {
        String manual = Files.readString(Path.of("docs/check.md"));
        assertThat(Arrays.stream(Verdict.Kind.values())
                        .filter(kind -> kind != Verdict.Kind.CORRECT)
                        .map(Verdict.Kind::title))
                .allMatch(title -> manual.contains("\n| " + title + " |") && ROWS.contains("\n" + title + " "));
    }
}
