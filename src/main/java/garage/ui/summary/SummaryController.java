package garage.ui.summary;

import static garage.ui.text.Messages.text;

import garage.ui.playback.Comparison;
import garage.ui.playback.Moment;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.text.Figures;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.beans.binding.Bindings;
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
    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");
    private static final PseudoClass QUESTION = PseudoClass.getPseudoClass("question");
    private static final long LONG_REVENUE = 10_000_000_000L;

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
    private Label programCaption;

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
        fee.textProperty().bind(Bindings.createStringBinding(this::feeJustPaid, moment, comparison));
        taken.textProperty()
                .bind(moment.map(now -> Figures.number(now.taken()) + " / "
                        + Figures.number(now.day().spaces())));
        waiting.textProperty().bind(playback.queueProperty().map(queue -> Figures.number(queue.length())));
        sentence.textProperty().bind(moment.map(Narration::sentence));
        moment.subscribe(now -> sentence.pseudoClassStateChanged(QUESTION, now.asked() != 0));
        playback.queueProperty().subscribe(queue -> waiting.pseudoClassStateChanged(QUEUED, queue.length() > 0));
        revenueCaption
                .textProperty()
                .bind(moment.map(now -> now.horizon().hidesFuture()
                        ? text("summary.revenue.soFar")
                        : text("summary.revenue", Figures.money(now.timeline().finalRevenue()))));
        comparison.subscribe((before, now) -> compare());
        moment.subscribe(now -> compare());
    }

    private void compare() {
        program.setVisible(comparison.getValue().isPresent());
        figures.pseudoClassStateChanged(COMPARING, program.isVisible());
        figures.pseudoClassStateChanged(LONG, isLong());
        comparison.getValue().ifPresent(shown -> {
            OptionalLong soFar = shown.totalAt(playback.step());
            String answer = Figures.money(shown.answer());
            programCaption.setText(soFar.isPresent() ? text("summary.program", answer) : text("summary.program.whole"));
            programTotal.setText(soFar.isPresent() ? Figures.money(soFar.getAsLong()) : answer);
            programTotal.pseudoClassStateChanged(
                    DIFFERS,
                    !soFar.equals(OptionalLong.of(playback.revenueProperty().get())));
        });
    }

    private String feeJustPaid() {
        long paid = playback.momentProperty().get().fee();
        return paid == 0 || isLong() || comparison.getValue().isPresent() ? "" : "+" + Figures.money(paid);
    }

    private boolean isLong() {
        return playback.timeline().finalRevenue() >= LONG_REVENUE
                || comparison
                        .getValue()
                        .filter(shown -> shown.answer().abs().doubleValue() >= LONG_REVENUE)
                        .isPresent();
    }
}
