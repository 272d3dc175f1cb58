package garage.ui.summary;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.ui.playback.Comparison;
import garage.ui.playback.Moment;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/** Revenue, spaces taken, cars waiting and what just happened. */
public final class SummaryController {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final PseudoClass QUEUED = PseudoClass.getPseudoClass("queued");
    private static final PseudoClass COMPARING = PseudoClass.getPseudoClass("comparing");
    private static final PseudoClass QUESTION = PseudoClass.getPseudoClass("question");
    /** These are as the stylesheet sets them, in ems of the window's text. */
    private static final double CAPTION_SCALE = 0.86;

    private static final double FIGURE_SCALE = 1.8;
    private static final double GAPS_EMS = 2.5;
    private static final double WAITING_EMS = 7;

    private final Playback playback;
    private final ObservableValue<Optional<Comparison>> comparison;

    @FXML
    private Pane figures;

    @FXML
    private Label revenueCaption;

    @FXML
    private Label revenue;

    @FXML
    private Label fee;

    @FXML
    private Pane program;

    @FXML
    private Label programTotal;

    @FXML
    private Label taken;

    @FXML
    private Label waiting;

    @FXML
    private Label sentence;

    public SummaryController(Playback playback, ObservableValue<Optional<Comparison>> comparison) {
        this.comparison = comparison;
        this.playback = playback;
    }

    @FXML
    private void initialize() {
        ObservableValue<Moment> moment = playback.momentProperty();
        revenue.textProperty().bind(playback.revenueProperty().map(sum -> Figures.money(sum.longValue())));
        fee.textProperty().bind(moment.map(now -> now.fee() == 0 ? "" : "+" + Figures.money(now.fee())));
        taken.textProperty().bind(moment.map(now -> taken(now.taken(), now.day())));
        waiting.textProperty().bind(playback.queueProperty().map(queue -> Figures.number(queue.length())));
        sentence.textProperty().bind(moment.map(Narration::sentence));
        moment.subscribe(now -> sentence.pseudoClassStateChanged(QUESTION, now.asked() != 0));
        playback.queueProperty().subscribe(queue -> waiting.pseudoClassStateChanged(QUEUED, queue.length() > 0));
        revenueCaption
                .textProperty()
                .bind(moment.map(now -> !now.knowsTheWholeDay()
                        ? text("summary.revenue.soFar")
                        : text("summary.revenue", Figures.money(now.timeline().finalRevenue()))));
        comparison.subscribe(this::compare);
        List.of(figures.widthProperty(), revenueCaption.fontProperty(), playback.timelineProperty(), comparison)
                .forEach(cause -> cause.subscribe((before, now) -> fit()));
    }

    private void compare(Optional<Comparison> shown) {
        program.setVisible(shown.isPresent());
        figures.pseudoClassStateChanged(COMPARING, shown.isPresent());
        programTotal.setText(shown.map(wrong -> Figures.money(wrong.answer())).orElse(""));
    }

    private static String taken(int count, Day day) {
        return Figures.number(count) + " / " + Figures.number(day.spaces());
    }

    /** Makes the figures small for the whole day if its largest would not fit. */
    private void fit() {
        Day day = playback.timeline().day();
        String total = Figures.money(playback.timeline().finalRevenue());
        String answer = comparison
                .getValue()
                .map(shown -> Figures.money(shown.answer()))
                .orElse("");
        double totalEms = Math.max(
                FIGURE_SCALE * Fonts.ems(answer.length() > total.length() ? answer : total, true)
                        + Fonts.ems("+" + Figures.money((long) day.topRate() * day.topWeight()), true),
                CAPTION_SCALE * Fonts.ems(text("summary.revenue", total), false));
        double countEms = Math.max(WAITING_EMS, FIGURE_SCALE * Fonts.ems(taken(day.spaces(), day), true))
                + Math.max(WAITING_EMS, FIGURE_SCALE * Fonts.ems(Figures.number(day.cars()), true));
        double em = revenueCaption.getFont().getSize() / CAPTION_SCALE;
        boolean isLong = figures.getWidth() > 0 && (totalEms + countEms + GAPS_EMS) * em > figures.getWidth();
        figures.pseudoClassStateChanged(LONG, isLong);
        fee.setVisible(!isLong && answer.isEmpty());
    }
}
