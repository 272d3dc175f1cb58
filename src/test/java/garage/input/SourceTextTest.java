package garage.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-windows-949", "windows-31j", "windows-1251"})
    void anEditKeepsEveryOtherByte(String charset) throws IOException {
        String text = Texts.CLEAN.replace("\n", " # 料金 тариф\r\n");
        SourceText source = new SourceText(text.getBytes(charset));
        assertThat(source.edited(source.text().replace("850", "851")).open())
                .hasBinaryContent(text.replace("850", "851").getBytes(charset));
    }

    @Test
    void textThatTheCodePageLacksIsNotLost() throws IOException {
        SourceText source = new SourceText("# é\n1 1".getBytes("windows-1252"));
        assertThat(source.edited("# é 요금\n1 1").text()).isEqualTo("# é 요금\n1 1");
    }

    @Test
    void theOutlineNamesLinesEvenWhenThereIsAnError() {
        LineOutline outline = new LineOutline(SourceText.of("Title\n" + Texts.CLEAN.replace("-3", "-9")));
        assertThat(outline.line(1)).isEmpty();
        assertThat(outline.line(4).orElseThrow().first())
                .isEqualTo(new LineOutline.Entry(1, LineOutline.Role.RATE, 2, 3));
        assertThat(outline.lineOf(1, 5)).isEqualTo(13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aStoredAnswerIsComparedWordByWord(String charset) throws IOException {
        byte[] stored = "\uFEFF#1 \u00A053\r\n\n#2 16201".getBytes(charset);
        assertThat(new StoredAnswer(new ByteArrayInputStream(stored)).compare("#1 53\n#2 16201\n"))
                .isEmpty();
        assertThat(new StoredAnswer(new ByteArrayInputStream(stored)).compare("#1 53\n#2 16200\n"))
                .contains(new StoredAnswer.Difference("#2 16201", "#2 16200"));
    }
}
