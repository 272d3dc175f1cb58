package garage.input;

import static garage.input.Texts.CLEAN;
import static garage.input.Texts.error;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.Days;
import garage.input.strict.StrictCheck;
import garage.input.strict.StrictText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusedInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 4/7/3/1200/850/990/2/4/1/3/-4/-2/-3/-1               | 7: the count of rates and weights is one short
            2 4/7/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1            | 3: the count of rates and weights is one short
            2 4/7 3/1200 850 990/2 4 1 3 -4 -2 -3 -1               | 3: the count of rates and weights is one short
            2 4/7 3 5/1200 850 1500 990/2 4 1 3 -4 -2 -3 -1        | 2: the count of rates and weights is one too many
            2 4/7,5/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1        | 2: the count of rates and weights is one too many
            2 4/7 3/1,200 850 1,500 990/2 4 1 3 -4 -2 -3 -1        | 3: "1,200" may be one number or two
            2 4/7/3/1200/850/1,000/990/2/4/1/3/-4/-2/-3/-1         | 6: "1,000" may be one number or two
            1 1/1/1.000/1/-1                                       | 3: the weight of car 1 is ambiguous: "1.000" may mean 1000 or 1;
            2 5/7/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1          | 1: this line says 5 cars, but the weights and events are those of 4
            2 3/7/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1          | 1: this line says 3 cars
            4 2/7/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1          | 1: the numbers of spaces and cars are swapped
            2 4O/7/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1         | 1: the number of cars is not a number
            7/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1              | 1: the day starts with 7 and 3, but its events are those of 4 cars
            2.5 4/7/3/1200/850/1500/990/2/4/1/3/-4/-2/-3/-1        | 1: the number of spaces is not a whole number
            1 1/1/1.2E+03/1/-1                                     | 3: the weight of car 1 is not a number
            1001 1/1                                               | 1: the number of spaces is 1001, over the limit
            1 1000001/1                                            | 1: the number of cars is 1000001, over the limit
            1 1/1/1000001/1/-1                                     | 3: the weight of car 1 is 1000001, over the limit
            1 1/1/-5/1/-1                                          | 3: the weight of car 1 is -5, below 1
            1000 1000000/1                                         | 2: the input ends before the rate of space 2
            3/1 1/1/1/1/-1                                         | 1: this line says 3 days, but the input has 1
            3/2 2/1/1/1/1/1/2/-1/-2                                | 1: this line says 3 days, but the input has 1
            0/1 1/1/1/1/-1                                         | 1: the number of days is 0
            1/1 1/1/1/1/-1/1 1/1/1/1/-1                            | 7: there is a number after the last event: 1; another day starts here
            2/1 2/1/5/1/2/-1/-2/1 1/1/1/1/-1                       | 5: day 1: the count of rates and weights is one short
            """)
    void theErrorNamesTheLineToChange(String lines, String expected) {
        assertThat(error(lines.replace('/', '\n'))).startsWith(expected);
    }

    @Test
    void aMissingDepartureIsNamedBesideItsSymptom() {
        assertThat(error(CLEAN.replace("-4\n", "")))
                .contains("still in the queue", "7 of 8 events: car 4 never leaves");
    }

    @Test
    void aHeaderTakenForATitleIsPointedOut() {
        assertThat(error(CLEAN.replace("2 4", "N=2 M=4"))).startsWith("1: this line was skipped as a title");
    }

    @Test
    void quotedTextIsShortAndHasNoControlCharacters() {
        assertThat(error(CLEAN.replace("850", "8\u001B[2J\u202E" + "x".repeat(5000))))
                .hasSizeLessThan(140)
                .doesNotContain("\u001B", "\u202E");
    }

    @Test
    void filesThatAreNotTextAreCalledThat() {
        assertThat(error("PK\3\4\24\0\0\0")).contains("not a text file");
        assertThat(error("%PDF-1.7\n1 0 obj\n")).contains("not a text file");
    }

    @Test
    void theCarsOfAllDaysCountTogether() {
        assertThat(error("2\n" + CLEAN + "1 999997\n")).startsWith("17: day 2: the days so far have 1,000,001 cars");
    }

    @Property(tries = 4000, seed = "5")
    void mutatedBytesGiveADayOrALocatedError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = (random.nextBoolean() ? "" : "2\n" + CLEAN) + StrictText.of(Days.random(random, 4, 6));
        byte[] bytes = text.getBytes(random.nextInt(5) == 0 ? UTF_16LE : UTF_8);
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            String likely = "0123456789-+., \n\r#/x";
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : likely.charAt(random.nextInt(likely.length())));
        }
        ReaderFuzzTarget.fuzzerTestOneInput(
                Arrays.copyOf(bytes, bytes.length - random.nextInt(2) * random.nextInt(bytes.length)));
    }

    @Property(tries = 1000, seed = "7")
    void aNumberLostOrDoubledIsNeverReadAsADay(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> lines =
                new ArrayList<>(StrictText.of(Days.random(random, 4, 6)).lines().toList());
        int at = 1 + random.nextInt(lines.size() - 1);
        if (random.nextBoolean()) {
            lines.remove(at);
        } else {
            lines.add(at, lines.get(at));
        }
        assertThatThrownBy(() -> Texts.read(String.join("\n", lines))).isInstanceOf(InputError.class);
    }

    @ParameterizedTest
    @CsvSource({
        "7B5C727466315C616E73690A3120310A, rich text",
        "255044462D312E370A0000, a PDF",
        "504B030414000600, an Office document or a zip archive",
        "D0CF11E0A1B11AE10000, an Office document",
        "1F8B0800, a gzip archive"
    })
    void aFileThatOnlyLooksLikeTextIsNamedForWhatItIs(String hex, String format) {
        SourceText file = new SourceText(HexFormat.of().parseHex(hex));
        assertThatThrownBy(() -> Input.read(file.open())).hasMessageStartingWith("1: this is " + format);
        assertThatThrownBy(() -> StrictCheck.check(file.open())).hasMessageStartingWith("1: this is " + format);
        assertThat(file.isText()).isFalse();
    }
}
