package garage.check.search;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExitCodesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3           | WINDOWS | code 3, which usually means an abort: a failed assertion or an uncaught exception
            3           | LINUX   | code 3
            -1073741515 | WINDOWS | bin folder on the PATH
            -1073741819 | WINDOWS | code 0xC0000005, which usually means an access violation: it used memory that is not its own
            133         | MAC     | (SIGTRAP): a function that ends without return, or a failed check in the library
            """)
    void anExitCodeIsPutIntoWordsWhereItHasAMeaning(int code, OperatingSystem system, String end) {
        assertThat(new ExitCodes(system).describeCrash(code)).endsWith(end);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3           | WINDOWS | ''                                       | true
            3           | WINDOWS | terminate called after throwing          | true
            3           | WINDOWS | Assertion failed: n < 9, file a.c        | true
            -1073741674 | WINDOWS | ''                                       | true
            -2147483645 | WINDOWS | ''                                       | true
            -1          | WINDOWS | ''                                       | false
            3           | LINUX   | ''                                       | false
            """)
    void anAbortIsACrashOnEverySystem(int code, OperatingSystem system, String errors, boolean isCrash) {
        for (String output : List.of("", "car 1 parks")) {
            assertThat(new ExitCodes(system).isCrash(new Run(Run.Ending.EXITED, code, output, errors, Duration.ZERO)))
                    .isEqualTo(isCrash);
        }
    }
}
