package garage.ui.dialogs;

import static garage.ui.text.Messages.text;

import garage.ui.text.Figures;
import java.util.Arrays;
import java.util.Optional;
import javafx.scene.control.TextField;

/** A field for a whole number within bounds. Its accessible text names it in a message. */
public final class NumberField extends TextField {
    private long least;
    private long most;

    public void offer(long initial, long smallest, long largest) {
        setText(Long.toString(initial));
        least = smallest;
        most = largest;
    }

    /** To be read once there is no problem. */
    public long value() {
        return Figures.parse(getText()).orElseThrow();
    }

    public static Optional<String> firstProblem(NumberField... fields) {
        return Arrays.stream(fields)
                .filter(field -> Figures.parse(field.getText()).stream()
                        .noneMatch(value -> value >= field.least && value <= field.most))
                .findFirst()
                .map(field -> text(
                        "form.range",
                        field.getAccessibleText(),
                        Figures.number(field.least),
                        Figures.number(field.most)));
    }
}
