package garage.ui.transport;

import static garage.ui.text.Messages.text;

import garage.simulation.Timeline;
import garage.ui.playback.Moment;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.text.Figures;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;

/** The chart and the slider under it, which share one axis. */
public final class TimelineController {
    private final Playback playback;
    private final Player player;
    private final ObservableValue<Boolean> presenting;

    @FXML
    private DayChart chart;

    @FXML
    private Slider slider;

    @FXML
    private Label queueKey;

    @FXML
    private Label readout;

    private boolean following;
    private double pointerX;

    public TimelineController(Playback playback, Player player, ObservableValue<Boolean> presenting) {
        this.presenting = presenting;

        this.playback = playback;
        this.player = player;
    }

    @FXML
    private void initialize() {
        playback.momentProperty().subscribe(moment -> {
            chart.show(moment);
            following = true;
            // A slider with no range has no thumb.
            slider.setMax(Math.max(1, moment.timeline().lastStep()));
            slider.setValue(moment.step());
            following = false;
            if (chart.isHover()) {
                showReadout();
            }
        });
        slider.valueProperty().subscribe((before, now) -> {
            if (!following) {
                player.seek((int) Math.round(now.doubleValue()));
            }
        });
        // A drag within one step moves the thumb but not playback.
        slider.valueChangingProperty().subscribe((before, dragging) -> slider.setValue(playback.step()));
        slider.setOnMouseReleased(event -> slider.setValue(playback.step()));
        queueKey.textProperty().bind(playback.momentProperty().map(TimelineController::queueKey));
        chart.visibleProperty().bind(presenting.map(active -> !active));

        readout.visibleProperty().bind(chart.hoverProperty());
    }

    private static String queueKey(Moment now) {
        if (!now.knowsTheWholeDay()) {
            return text("chart.queue.soFar");
        }
        int longest = now.timeline().waiting(now.timeline().longestQueueStep());
        return longest == 0 ? text("chart.queue.none") : text("chart.queue", Figures.number(longest));
    }

    @FXML
    private void seek(MouseEvent event) {
        player.seek(chart.stepAt(event.getX()));
        point(event);
    }

    @FXML
    private void point(MouseEvent event) {
        pointerX = event.getX();
        showReadout();
    }

    private void showReadout() {
        int step = chart.stepAt(pointerX);
        Timeline timeline = playback.timeline();
        chart.pointAt(step);
        readout.setText(text(
                "chart.readout",
                Figures.number(step),
                Figures.money(timeline.revenue(step)),
                Figures.number(timeline.waiting(step))));
    }
}
