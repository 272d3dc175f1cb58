package garage.ui.text;

import static org.assertj.core.api.Assertions.assertThat;

import garage.generate.Traffic;
import garage.input.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
    private static final Pattern USE = Pattern.compile(
            "(?:\\btext\\(|=\"%|\\? |: |[A-Z]{3}\\(|(?=\"ask\\.))\"?([a-z]+(?:\\.[a-zA-Z]+)+|title|jump)\"");

    @Test
    void everyKeyIsUsedAndEveryUseHasAKey() throws IOException {
        Set<String> used = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\bui\\b.*\\.(java|fxml)"))
                    .toList()) {
                USE.matcher(Files.readString(file).replaceAll("\\(\\s+", "("))
                        .results()
                        .forEach(use -> used.add(use.group(1)));
            }
        }
        Arrays.stream(Sample.values()).forEach(sample -> used.add("sample." + sample.stem()));
        Arrays.stream(Traffic.values()).forEach(traffic -> used.add("pattern." + traffic.label()));
        assertThat(used).containsExactlyInAnyOrderElementsOf(Messages.BUNDLE.keySet());
    }

    @ParameterizedTest
    @CsvSource({"999,999", "1000,1k", "1250,1.3k", "987654,988k", "999999,1M", "1000000000000,1T"})
    void roundedFiguresAreShort(long value, String written) {
        assertThat(Figures.rounded(value)).isEqualTo(written);
    }
}
