package garage.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.input.strict.StrictCheck;
import garage.input.strict.StrictText;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** What must hold for any bytes at all. Jazzer calls this by its method's name, and so does a property test. */
public final class ReaderFuzzTarget {
    private ReaderFuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        assertThat(new LineOutline(new SourceText(bytes)).line(0)).isEmpty();
        Input input;
        try {
            input = Texts.read(bytes);
        } catch (InputError error) {
            assertThat(error.line()).isBetween(1, bytes.length + 1);
            assertThat(error.reason()).hasSizeLessThan(400).doesNotContainPattern("\\p{Cc}");
            assertThatThrownBy(() -> StrictCheck.check(new ByteArrayInputStream(bytes)))
                    .isInstanceOf(InputError.class);
            return;
        }
        try {
            assertThat(Texts.read(StrictText.of(input.days(), input.revenues().numbered()))
                            .days())
                    .isEqualTo(input.days());
        } catch (InputError error) {
            throw new AssertionError("the tidied text is refused", error);
        }
    }
}
