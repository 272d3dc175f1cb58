package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import garage.ui.playback.Narration;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;

/** One event: its number, a few words and the fee. A row is reused for other events as the list scrolls. */
final class EventRow extends HBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass FUTURE = PseudoClass.getPseudoClass("future");
    private static final long LONGEST_EXACT_FEE = 9_999_999;
    private static final double COMMA_EMS = 0.4;
    private static final double GAPS_EMS = 3.2;
    private static final double WIDEST_EMS = 28;

    /** In pixels, for all rows of a day. */
    record Sizes(double number, double width, double height) {
        /** A day with long numbers gets two lines a row instead of a very wide panel. */
        static Sizes of(Day day, double em) {
            long highest = (long) day.topRate() * day.topWeight();
            double number = Fonts.ems(Figures.number(day.steps()), true) + 0.2;
            double others = number + Fonts.ems(feeText(Math.min(highest, LONGEST_EXACT_FEE)), false) + GAPS_EMS;
            double oneLine = others + Fonts.ems(text("event.handover", day.cars(), day.spaces(), day.cars()), false);
            double twoLines = others + Fonts.ems(text("event.parks", day.cars(), day.spaces()), false) + COMMA_EMS;
            return oneLine <= WIDEST_EMS
                    ? new Sizes(number * em, Math.ceil(oneLine * em), Math.round(2.15 * em))
                    : new Sizes(number * em, Math.ceil(twoLines * em), Math.round(3 * em));
        }
    }

    private final Label number = new Label();
    private final Label headline = new Label();
    private final Label fee = new Label();
    private @Nullable Timeline timeline;
    private int step;
    private boolean known;

    EventRow(Sizes sizes, IntConsumer seek) {

        getChildren().setAll(number, headline, fee);
        getStyleClass().add("event-row");
        number.getStyleClass().add("event-number");
        fee.getStyleClass().add("event-fee");
        number.setMinWidth(sizes.number());
        fee.setMinWidth(USE_PREF_SIZE);
        headline.setWrapText(true);
        headline.setMaxWidth(Double.MAX_VALUE);
        setHgrow(headline, Priority.ALWAYS);
        // The list places its rows, so new words in one need not lay the window out again.
        setManaged(false);
        setOnMousePressed(event -> seek.accept(step));
    }

    private static String feeText(long fee) {
        return fee == 0 ? "" : fee > LONGEST_EXACT_FEE ? "+$" + Figures.rounded(fee) : "+" + Figures.money(fee);
    }

    void show(Timeline day, int shown, int current, boolean isKnown) {
        if (timeline != day || step != shown || known != isKnown) {
            timeline = day;
            step = shown;
            known = isKnown;
            List<Movement> moves = day.movements(step);
            number.setText(Figures.number(step));
            headline.setText(known ? Narration.headline(moves) : text("future.unknown"));
            fee.setText(known ? feeText(moves.get(moves.size() - 1).fee()) : "");
        }
        pseudoClassStateChanged(CURRENT, step == current);
        pseudoClassStateChanged(FUTURE, step > current);
    }
}
