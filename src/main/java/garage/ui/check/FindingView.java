package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.trial.Finding;
import garage.ui.view.Paragraph;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A finding's words, and the source lines around its place. */
final class FindingView extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    FindingView(Finding finding) {
        getStyleClass().add("check-finding");
        getChildren()
                .add(new Paragraph(finding.place()
                        .map(place -> text("line.says", place.line(), finding.text()))
                        .orElse(finding.text())));
        finding.place().ifPresent(place -> getChildren().add(source(place)));
    }

    private static Node source(Finding.Place place) {
        VBox source = new VBox();
        source.getStyleClass().add("source");
        // The indent that all the lines share would only make them wrap.
        List<String> lines =
                String.join("\n", place.lines()).stripIndent().lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            int line = place.firstLine() + index;
            Label number = new Label(line == place.line() ? text("margin.current", line) : Integer.toString(line));
            number.getStyleClass().add("source-number");
            HBox row = new HBox(number, new Paragraph(lines.get(index)));
            row.pseudoClassStateChanged(CURRENT, line == place.line());
            source.getChildren().add(row);
        }
        return source;
    }
}
