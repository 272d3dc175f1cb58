package garage.check.trial;

import static org.assertj.core.api.Assertions.assertThat;

import garage.system.OperatingSystem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTextTest {
    @Test
    void quotesGroupTheWordsOfACommand() {
        List<String> words = List.of("C:\\tools\\run", "my file.py", "it's");
        assertThat(CommandText.split("C:\\tools\\run  'my file'.py \"it's\"")).isEqualTo(words);
        for (OperatingSystem system : OperatingSystem.values()) {
            assertThat(CommandText.split(CommandText.join(words, system))).isEqualTo(words);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            java                        | C:\\Users\\ME~1\\small.in | java C:\\Users\\ME~1\\small.in
            java                        | my days\\a&b.in           | java "my days\\a&b.in"
            C:\\Program Files\\garage.exe | a.in                    | C:\\Program" "Files\\garage.exe a.in
            java                        | $x%y%.in                  | java .\\"$"x"%"y"%".in
            """)
    void onWindowsACommandSuitsBothShells(String program, String argument, String line) {
        assertThat(CommandText.join(List.of(program, argument), OperatingSystem.WINDOWS))
                .isEqualTo(line);
    }
}
