package garage.check.search;

import static org.assertj.core.api.Assertions.assertThat;

import garage.system.OperatingSystem;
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
        assertThat(ExitCodes.describeCrash(code, system)).endsWith(end);
    }
}
