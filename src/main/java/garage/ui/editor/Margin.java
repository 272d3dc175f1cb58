package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.input.Outline;
import java.util.function.IntFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Makes the margin of each line: its number, and what the numbers on it are. */
final class Margin implements IntFunction<Node> {
    private final ObservableValue<Outline> outline;
    private final ObservableValue<Number> currentLine;
    private final ObservableValue<Number> faultLine;

    Margin(ObservableValue<Outline> outline, ObservableValue<Number> currentLine, ObservableValue<Number> faultLine) {
        this.outline = outline;
        this.currentLine = currentLine;
        this.faultLine = faultLine;
    }

    @Override
    public Node apply(int paragraph) {
        int line = paragraph + 1;
        Label number = new Label(Integer.toString(line));
        number.getStyleClass().add("line-number");
        Label meaning = new Label();
        meaning.getStyleClass().add("meaning");
        meaning.textProperty()
                .bind(Bindings.createStringBinding(() -> describe(line), outline, currentLine, faultLine));
        HBox margin = new HBox(number, meaning);
        margin.getStyleClass().add("margin");
        return margin;
    }

    private String describe(int line) {
        String meaning = outline.getValue().line(line).map(Margin::describe).orElse("");
        if (faultLine.getValue().intValue() == line) {
            return text("margin.fault", meaning.isEmpty() ? text("margin.faultHere") : meaning);
        }
        return currentLine.getValue().intValue() == line ? text("margin.current", meaning) : meaning;
    }

    private static String describe(Outline.Line line) {
        Outline.Entry first = line.first();
        Outline.Entry last = line.last();
        if (first.role() == Outline.Role.SPACES && last.role() == Outline.Role.CARS && first.day() == last.day()) {
            return text("margin.header");
        }
        if (first.role() != last.role() || first.day() != last.day()) {
            return text("margin.mixed");
        }
        int from = first.position();
        int to = last.position();
        return switch (first.role()) {
            case DAYS -> text("margin.days");
            case SPACES -> text("margin.spaces");
            case CARS -> text("margin.cars");
            case RATE -> from == to ? text("margin.rate", from) : text("margin.rates", from, to);
            case WEIGHT -> from == to ? text("margin.weight", from) : text("margin.weights", from, to);
            case EVENT ->
                from == to
                        ? text(first.value() < 0 ? "margin.leaves" : "margin.arrives", Math.abs(first.value()))
                        : text("margin.events", from, to);
        };
    }
}
