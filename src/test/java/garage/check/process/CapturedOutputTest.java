package garage.check.process;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Printed;
import garage.input.CharsetGuess;
import garage.input.SourceText;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapturedOutputTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 65_535, 65_536, 65_537, 131_072, 131_073, 200_000})
    void theStartTheEndAndWhatIsLeftOutAddUpToTheStream(int size) throws InterruptedException {
        for (String separator : List.of("\n", " ")) {
            StringBuilder numbers = new StringBuilder();
            for (int number = 0; numbers.length() < size; number++) {
                numbers.append(number).append(separator);
            }
            String all = numbers.substring(0, size);
            for (int mostAtStart : List.of(Printed.PART_BYTES, 150_000)) {
                CapturedOutput captured = new CapturedOutput(
                        SourceText.of(all).open(), mostAtStart, Printed.PART_BYTES, CharsetGuess::decodeCode);
                captured.finish();
                Printed printed = captured.printed();
                assertThat(all.startsWith(printed.start()) && all.endsWith(printed.end()))
                        .isTrue();
                assertThat(printed.start().length() + printed.end().length())
                        .isEqualTo(size - printed.leftOut())
                        .isLessThanOrEqualTo(2 * Printed.PART_BYTES);
                assertThat(printed.leftOut() > 0).isEqualTo(size > 2 * Printed.PART_BYTES);
                assertThat(captured.overflowed()).isEqualTo(size > mostAtStart);
            }
        }
    }
}
