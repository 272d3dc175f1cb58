package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.trial.Printed;
import garage.input.Wording;
import garage.ui.text.Figures;
import garage.ui.view.Paragraph;
import java.util.Arrays;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;

/** One stream of a run, folded until it is asked for. It is plain text that can be selected, whatever the program put into it. */
final class StreamView extends VBox {
    private static final int MOST_ROWS = 12;
    private static final int COLUMNS = 36;

    private final Printed printed;
    private final boolean wasCutShort;

    /** {@code unfolded} outlives the view, so that the next run's stream is open if this one's was. */
    StreamView(String title, Printed printed, boolean wasCutShort, BooleanProperty unfolded) {
        this.printed = printed;
        this.wasCutShort = wasCutShort;
        getStyleClass().add("stream");
        Button fold = new Button();
        // A file's name may have an underscore.
        fold.setMnemonicParsing(false);
        fold.getStyleClass().setAll("fold");
        fold.setOnAction(event -> unfolded.set(!unfolded.get()));
        getChildren().add(fold);
        unfolded.when(InWindow.of(this)).subscribe(open -> {
            fold.setText(text(open ? "stream.unfolded" : "stream.folded", title));
            fold.setAccessibleText(text(open ? "stream.hide" : "stream.show", title));
            getChildren().retainAll(fold);
            if (open) {
                unfold(title);
            }
        });
    }

    private void unfold(String title) {
        String gap = printed.leftOut() == 0 ? "" : "\n" + text("stream.gap", Figures.number(printed.leftOut())) + "\n";
        String shown = plain(printed.start()) + gap + plain(printed.end());
        TextArea area = new TextArea(shown);
        area.setEditable(false);
        area.setAccessibleText(title);
        area.setWrapText(true);
        area.setPrefRowCount(Math.min(
                        MOST_ROWS,
                        shown.lines()
                                .mapToInt(line -> 1 + line.length() / COLUMNS)
                                .sum())
                + 1);
        area.setMinHeight(USE_PREF_SIZE);
        getChildren().add(area);
        if (printed.leftOut() > 0) {
            getChildren().add(new Paragraph(text("stream.leftOut", Figures.number(printed.leftOut())), "subject"));
        }
        if (wasCutShort) {
            getChildren().add(new Paragraph(text("stream.byThen"), "subject"));
        }
    }

    /** A text area would drop control characters unseen, and obey those that reorder a line. Tabs keep their columns. */
    private static String plain(String text) {
        return text.lines()
                .map(line -> Arrays.stream(line.split("\t", -1))
                        .map(part -> Wording.printable(part, Integer.MAX_VALUE))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
    }
}
