package garage.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.export.RevenueText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A character set is a guess. A right one shows the text, and a wrong one changes no revenue and loses no byte. */
class EncodingsTest {
    private static final Path FOLDER = Path.of("src/test/resources/encodings");

    private static String trueText(String name) throws IOException {
        return Files.readString(FOLDER.resolve(name + ".utf8")).replace("\r\n", "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chinese", "french", "greek", "japanese", "korean", "russian"})
    void inputsAndSourcesAreShownAsWritten(String language) throws IOException {
        for (String name : List.of(language + "-comments.in", language + "-title.in")) {
            assertThat(SourceText.read(FOLDER.resolve(name)).text()).isEqualTo(trueText(name));
        }
        assertThat(CharsetGuess.decodeCode(Files.readAllBytes(FOLDER.resolve(language + ".cpp")))
                        .replace("\r\n", "\n"))
                .isEqualTo(trueText(language + ".cpp"));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, \u00A0",
        "windows-1251, \u00A0",
        "x-MacRoman, \u00A0",
        "IBM437, \u00A0",
        "x-windows-949, \u3000",
        "GBK, \u3000",
        "windows-31j, \u3000",
        "x-windows-950, \u3000"
    })
    void aLoneSpaceAnywhereIsReadOrItsLineIsNamed(String charset, String space) throws IOException {
        String text = "1\n" + Texts.CLEAN;
        for (int at = 0; at < text.length(); at++) {
            if (at == 0 || Character.isWhitespace(text.charAt(at)) || text.charAt(at - 1) == '\n') {
                byte[] bytes = (text.substring(0, at) + space + text.substring(text.charAt(at) == ' ' ? at + 1 : at))
                        .getBytes(charset);
                isReadOrNamed(bytes, text.substring(0, at).split("\n", -1).length);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"x-MacRoman, –", "x-MacRoman, —", "windows-1252, –", "windows-1251, –", "x-windows-950, －", "GBK, －"})
    void aLoneDashIsReadOrItsLineIsNamed(String charset, String dash) throws IOException {
        isReadOrNamed(("1\n" + Texts.CLEAN.replace("-2", dash + "2")).getBytes(charset), 14);
        isReadOrNamed(("1\n" + Texts.CLEAN.replace("-", dash)).getBytes(charset), 13);
    }

    private static void isReadOrNamed(byte[] bytes, int line) throws IOException {
        String shown = new String(bytes, ISO_8859_1);
        try {
            assertThat(RevenueText.of(Texts.read(bytes).revenues())).as(shown).isEqualTo("#1 23020\n");
        } catch (InputError error) {
            assertThat(error.line()).as(shown).isEqualTo(line);
            assertThat(error.reason()).as(shown).contains("save the file as UTF-8");
        }
        SourceText source = new SourceText(bytes);
        assertThat(source.isText() && source.isEditable()).as(shown).isTrue();
        assertThat(source.text()).as(shown).hasLineCount(16);
    }

    @Test
    void aTitleInACodePageHidesNoError() throws IOException {
        byte[] bytes = ("예제 입력\n" + Texts.CLEAN.replace("-3", "-9")).getBytes("x-windows-949");
        assertThatThrownBy(() -> Texts.read(bytes)).hasMessageContaining("there is no car 9");
    }

    @Property(tries = 300, seed = "4")
    void anEditChangesNoOtherByteWhateverTheyAre(@ForAll long seed) {
        Random random = new Random(seed);
        String junk = random.ints(1 + random.nextInt(20), 0xA0, 0x100)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String text = "# " + junk + " \n" + Texts.CLEAN;
        SourceText source = new SourceText(text.getBytes(ISO_8859_1));
        assertThat(source.edited(source.text().replace("\n850", "\n851")).open())
                .hasBinaryContent(text.replace("850", "851").getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5000, DecodedText.BLOCK - 30, 3 * DecodedText.BLOCK})
    void theSampleIsTakenWhereAsciiEnds(int lead) throws Exception {
        String text = "#\n".repeat(lead / 2) + Texts.CLEAN.replace("-", "−");
        assertThat(Texts.read(text).days()).containsExactly(Texts.DAY);
        assertThat(new SourceText(text.getBytes(UTF_8)).text()).isEqualTo(text);
    }
}
