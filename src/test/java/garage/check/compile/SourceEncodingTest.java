package garage.check.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceEncodingTest {
    @ParameterizedTest
    @CsvSource({
        "int 주차장;,x-windows-949,UTF-8",
        "int 주차장;,x-windows-949,windows-1252",
        "int 駐車場;,windows-31j,windows-31j",
        "int парковка_у_дома;,windows-1251,windows-1251",
        "int café;,windows-1252,UTF-8",
        "int 주차장;,UTF-16,UTF-8",
        "int café;,UTF-8,x-windows-949"
    })
    void aSourceIsReadInCodePage949OrTheSystemsOwn(String text, Charset saved, Charset system) {
        assertThat(SourceEncoding.decode(text.getBytes(saved), system)).isEqualTo(text);
    }
}
