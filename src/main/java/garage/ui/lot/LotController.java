package garage.ui.lot;

import garage.simulation.Attendant;
import garage.ui.details.StoryPopups;
import garage.ui.playback.Comparison;
import garage.ui.playback.LotPick;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.playback.Selection;
import garage.ui.settings.Settings;
import garage.ui.view.Theme;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Makes the lot answer to steps, clicks and keys. */
public final class LotController {
    private final Playback playback;
    private final Player player;
    private final Selection selection;
    private final Settings settings;
    private final StoryPopups stories;
    private final LotView lot;

    @FXML
    private StackPane holder;

    public LotController(
            Playback playback,
            Player player,
            Selection selection,
            Settings settings,
            StoryPopups stories,
            ObservableValue<Optional<Comparison>> comparison,
            Theme theme) {
        this.playback = playback;
        this.player = player;
        this.selection = selection;
        this.settings = settings;
        this.stories = stories;
        lot = new LotView(playback, selection, comparison, theme.emProperty());
    }

    @FXML
    private void initialize() {
        holder.getChildren().add(lot);
        StepAnimation motion = new StepAnimation(lot);
        playback.momentProperty().subscribe(moment -> {
            motion.stop();
            if (moment.stepped() && settings.motion.get()) {
                // The step may have scrolled the lot, and routes are measured on what will be on screen.
                lot.layout();
                motion.play(moment, Duration.seconds(player.motionSeconds()));
            }
        });
        lot.layoutBoundsProperty().subscribe(bounds -> motion.stop());
        lot.setOnMouseClicked(this::click);
        lot.addEventHandler(ActionEvent.ACTION, event -> stories.listQueue((Node) event.getTarget(), this::choose));
        lot.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    private void click(MouseEvent event) {
        for (Node node = event.getPickResult().getIntersectedNode(); node != null; node = node.getParent()) {
            if (node instanceof Button) {
                return;
            }
            if (node instanceof CarView car) {
                tell(car);
                return;
            }
            if (node instanceof SpaceView space) {
                tell(space);
                return;
            }
            if (node instanceof QueueView && selection.offer(new LotPick.Queue())) {
                return;
            }
        }
        selection.selectCar(Attendant.NONE);
    }

    private void press(KeyEvent event) {
        if (!(event.getTarget() instanceof SpaceView space)) {
            return;
        }
        switch (event.getCode()) {
            case UP -> moveTo(space.number() - 1);
            case DOWN -> moveTo(space.number() + 1);
            case ENTER -> {
                if (event.isShiftDown() && space.carView().isVisible()) {
                    tell(space.carView());
                } else {
                    tell(space);
                }
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveTo(int number) {
        lot.drawing().ifPresent(drawing -> {
            SpaceView space =
                    drawing.space(Math.floorMod(number - 1, drawing.spaces().size()) + 1);
            stories.hide();
            selection.selectSpace(space.number());
            space.requestFocus();
        });
    }

    /** Says whether the car was selected, and not taken as an answer. */
    private boolean choose(int car) {
        boolean isFree = !selection.offer(new LotPick.Car(car));
        if (isFree) {
            selection.selectCar(car);
        }
        return isFree;
    }

    private void tell(CarView car) {
        int number = car.car();
        if (!choose(number)) {
            return;
        }
        settle();
        lot.drawing().stream()
                .flatMap(drawing -> Stream.concat(
                        drawing.spaces().stream().map(SpaceView::carView), drawing.queue().shownCars().stream()))
                .filter(view -> view.car() == number)
                .findFirst()
                .ifPresent(view -> stories.tellOfCar(number, view));
    }

    private void tell(SpaceView space) {
        if (selection.offer(new LotPick.Space(space.number()))) {
            return;
        }
        space.requestFocus();
        selection.selectSpace(space.number());
        settle();
        lot.drawing().ifPresent(drawing -> stories.tellOfSpace(space.number(), drawing.space(space.number())));
    }

    /** A selection turns the side panel to its table, which can resize the lot and replace the node to point at. */
    private void settle() {
        lot.getScene().getRoot().applyCss();
        lot.getScene().getRoot().layout();
    }
}
