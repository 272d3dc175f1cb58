package garage.ui.details;

import garage.simulation.Day;
import garage.simulation.Movement;
import garage.ui.model.Playback;
import garage.ui.text.Figures;
import garage.ui.text.Narration;
import java.util.Arrays;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** One event: its number, a few words and the fee. */
final class EventCell extends ListCell<Integer> {
    /** The text size of rows against the window's, as the stylesheet sets it. */
    static final double TEXT_SCALE = 0.93;

    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass FUTURE = PseudoClass.getPseudoClass("future");
    private static final long LONGEST_EXACT_FEE = 9_999_999;

    private final Playback playback;
    private final Label number = new Label();
    private final Label headline = new Label();
    private final Label fee = new Label();
    private final HBox row = new HBox(number, headline, fee);
    // Held here and added weakly, because the list drops cells without telling them.
    private final InvalidationListener marker = moment -> mark();

    EventCell(Playback playback, ObservableValue<Number> numberWidth) {
        this.playback = playback;
        number.getStyleClass().add("event-number");
        fee.getStyleClass().add("event-fee");
        row.getStyleClass().add("event-row");
        number.minWidthProperty().bind(numberWidth);
        fee.setMinWidth(USE_PREF_SIZE);
        headline.setWrapText(true);
        headline.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(headline, Priority.ALWAYS);
        setPrefWidth(0);
        playback.momentProperty().addListener(new WeakInvalidationListener(marker));
    }

    static String widestFee(Day day) {
        long most = (long) Arrays.stream(day.rates()).max().orElseThrow()
                * Arrays.stream(day.weights()).max().orElseThrow();
        return feeText(Math.min(most, LONGEST_EXACT_FEE));
    }

    private static String feeText(long fee) {
        return fee == 0 ? "" : fee > LONGEST_EXACT_FEE ? "+$" + Figures.rounded(fee) : "+" + Figures.money(fee);
    }

    @Override
    protected void updateItem(@Nullable Integer step, boolean empty) {
        super.updateItem(step, empty);
        if (empty || step == null || step > playback.timeline().lastStep()) {
            setGraphic(null);
        } else {
            List<Movement> moves = playback.timeline().movements(step);
            number.setText(Figures.number(step));
            headline.setText(Narration.headline(moves));
            fee.setText(feeText(moves.get(moves.size() - 1).fee()));
            setAccessibleText(number.getText() + ". " + headline.getText() + " " + fee.getText());
            setGraphic(row);
        }
        mark();
    }

    @Override
    protected boolean isItemChanged(Integer before, Integer now) {
        // The same number is another event in another day.
        return true;
    }

    private void mark() {
        int current = playback.step();
        pseudoClassStateChanged(CURRENT, !isEmpty() && getIndex() + 1 == current);
        pseudoClassStateChanged(FUTURE, getIndex() + 1 > current);
    }
}
