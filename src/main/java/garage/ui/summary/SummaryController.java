package garage.ui.summary;

import static garage.ui.text.Messages.text;

import garage.simulation.Timeline;
import garage.ui.playback.Moment;
import garage.ui.playback.Playback;
import garage.ui.text.Figures;
import garage.ui.text.Narration;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/** Revenue, spaces taken, cars waiting and what just happened. */
public final class SummaryController {
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");
    private static final PseudoClass QUEUED = PseudoClass.getPseudoClass("queued");
    private static final long LONG_REVENUE = 10_000_000_000L;

    private final Playback playback;

    @FXML
    private Pane figures;

    @FXML
    private Label revenueCaption;

    @FXML
    private Label revenue;

    @FXML
    private Label fee;

    @FXML
    private Label taken;

    @FXML
    private Label waiting;

    @FXML
    private Label sentence;

    public SummaryController(Playback playback) {
        this.playback = playback;
    }

    @FXML
    private void initialize() {
        ObservableValue<Moment> moment = playback.momentProperty();
        revenue.textProperty().bind(playback.revenueProperty().map(sum -> Figures.money(sum.longValue())));
        fee.textProperty()
                .bind(moment.map(
                        now -> now.fee() == 0 || isLong(now.timeline()) ? "" : "+" + Figures.money(now.fee())));
        taken.textProperty()
                .bind(moment.map(now -> Figures.number(now.timeline().taken(now.step())) + " / "
                        + Figures.number(now.day().spaces())));
        waiting.textProperty().bind(playback.queueProperty().map(queue -> Figures.number(queue.length())));
        sentence.textProperty().bind(moment.map(now -> Narration.sentence(now.timeline(), now.step())));
        playback.queueProperty().subscribe(queue -> waiting.pseudoClassStateChanged(QUEUED, queue.length() > 0));
        playback.timelineProperty().subscribe(timeline -> {
            revenueCaption.setText(text("summary.revenue", Figures.money(timeline.finalRevenue())));
            figures.pseudoClassStateChanged(LONG, isLong(timeline));
        });
    }

    private static boolean isLong(Timeline timeline) {
        return timeline.finalRevenue() >= LONG_REVENUE;
    }
}
