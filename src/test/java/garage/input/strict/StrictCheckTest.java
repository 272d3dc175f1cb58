package garage.input.strict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.input.Sample;
import garage.simulation.Attendant;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                      | 1: the input is empty
            1 1/1/1/1/-1            | 5: the last line has no line end
            1 1/1/1/1/-1//          | 6: the line is blank
            1  1/1/1/1/-1/          | 1: the line has an extra space
            1 1/1 /1/1/-1/          | 2: the line has an extra space
            1 1~/1/1/1/-1/          | 1: the line ends with a carriage return
            1 1/01/1/1/-1/          | 2: "01" is not a plain integer
            1 1/1/1/+1/-1/          | 4: "+1" is not a plain integer
            1 1/1/1/1/−1/           | 5: column 1 has the byte 0xE2
            1 1/1 1/1/-1/           | 2: the line has 2 numbers
            1/1 1/1/1/1/-1/         | 1: the line has a count of days
            101 1/                  | 1: the number of spaces is 101
            1 2001/                 | 1: the number of cars is 2001
            1 1/101/1/1/-1/         | 2: the rate of space 1 is 101
            1 1/1/10001/1/-1/       | 3: the weight of car 1 is 10001
            1 1/1/1/1/-1/1/         | 6: there is a number after the last event
            1 1/1/1/1/-1/9999999999/| 6: there is text after the last event
            1 2/1/1/1/1/2/-2/-1/    | 7: car 2 leaves while still in the queue
            """)
    void anyDepartureFromTheStatementIsAnError(String lines, String expected) {
        byte[] bytes = lines.replace('/', '\n').replace('~', '\r').getBytes(UTF_8);
        assertThatThrownBy(() -> StrictCheck.check(new ByteArrayInputStream(bytes)))
                .hasMessageStartingWith(expected);
    }

    @Test
    void theJarsSamplesAreTheFoldersAndAreValidWithTheRightAnswers() throws Exception {
        try (Stream<Path> files = Files.list(Path.of("samples"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.endsWith(".in")))
                    .containsExactlyInAnyOrderElementsOf(Arrays.stream(Sample.values())
                            .map(sample -> sample.stem() + ".in")
                            .toList());
        }
        for (Sample sample : Sample.values()) {
            StrictCheck.check(new ByteArrayInputStream(sample.bytes()));
            assertThat(Path.of("samples", sample.stem() + ".out"))
                    .hasContent(new Attendant(sample.day()).work() + "\n");
        }
    }
}
