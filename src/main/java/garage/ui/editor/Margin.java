package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.input.LineOutline;
import java.util.function.IntFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;

/** Makes the margin of each line: its number, and what the numbers on it are. */
final class Margin implements IntFunction<Node> {
    private final ObservableValue<LineOutline> outline;
    private final ObservableValue<Number> currentLine;
    private final ObservableValue<Number> errorLine;

    Margin(
            ObservableValue<LineOutline> outline,
            ObservableValue<Number> currentLine,
            ObservableValue<Number> errorLine) {
        this.outline = outline;
        this.currentLine = currentLine;
        this.errorLine = errorLine;
    }

    @Override
    public Node apply(int paragraph) {
        int line = paragraph + 1;
        Label number = new Label(Integer.toString(line));
        number.getStyleClass().add("line-number");
        Label meaning = new Label();
        meaning.getStyleClass().add("meaning");
        meaning.textProperty()
                .bind(Bindings.createStringBinding(() -> describe(line), outline, currentLine, errorLine));
        HBox margin = new HBox(number, meaning);
        margin.getStyleClass().add("margin");
        return margin;
    }

    private String describe(int line) {
        String meaning = outline.getValue().line(line).map(Margin::describe).orElse("");
        if (errorLine.getValue().intValue() == line) {
            return text("margin.error", meaning.isEmpty() ? text("margin.errorHere") : meaning);
        }
        return currentLine.getValue().intValue() == line ? text("margin.current", meaning) : meaning;
    }

    private static String describe(LineOutline.Line line) {
        LineOutline.Entry first = line.first();
        LineOutline.Entry last = line.last();
        if (first.role() == LineOutline.Role.SPACES
                && last.role() == LineOutline.Role.CARS
                && first.day() == last.day()) {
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
