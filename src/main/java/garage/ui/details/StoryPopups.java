package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.simulation.Visit;
import garage.ui.playback.CarQueue;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.text.Figures;
import garage.ui.view.Theme;
import java.util.function.IntConsumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** Shows one story at a time, and takes it away when the step changes. */
public final class StoryPopups {
    private final Playback playback;
    private final Player player;
    private final Theme theme;
    private @Nullable PopOver shown;

    public StoryPopups(Playback playback, Player player, Theme theme) {
        this.theme = theme;
        this.playback = playback;
        this.player = player;
        playback.momentProperty().subscribe(moment -> hide());
    }

    public void tellOfCar(int car, Node anchor) {
        Visit visit = playback.timeline().visit(car);
        HBox jumps = new HBox(
                jump(text("car.arrival"), visit.arrival()),
                jump(text("car.parking"), visit.parking()),
                jump(text("car.departure"), visit.departure()));
        jumps.getStyleClass().add("row");
        show(
                anchor,
                text("story.car", car),
                new Label(Narration.ofCar(playback.timeline(), car, playback.horizon())),
                jumps);
    }

    public void tellOfSpace(int space, Node anchor) {
        show(
                anchor,
                text(
                        "story.space",
                        space,
                        Figures.money(playback.timeline().day().rate(space))),
                new Label(Narration.ofSpace(playback.momentProperty().get(), space)));
    }

    public void listQueue(Node anchor, IntConsumer choose) {
        CarQueue queue = playback.queueProperty().get();
        QueueTable table = new QueueTable(queue, theme.emProperty().get(), car -> {
            hide();
            choose.accept(car);
        });
        show(anchor, text("story.queue", Figures.number(queue.step()), Figures.number(queue.length())), table);
        table.requestFocus();
    }

    private Button jump(String label, int step) {
        Button button = new Button(label);
        button.getStyleClass().add("small");
        button.setDisable(!playback.horizon().covers(step));
        // A focused button in a pop-up would take Space from playback; the Cars tab has the same jumps for the
        // keyboard.
        button.setFocusTraversable(false);
        button.setOnAction(event -> {
            hide();
            player.seek(step);
        });
        return button;
    }

    private void show(Node anchor, String heading, Node... parts) {
        hide();
        player.pause();
        Label title = new Label(heading);
        title.getStyleClass().add("heading");
        VBox content = new VBox(title);
        content.getChildren().addAll(parts);
        content.getStyleClass().add("story");
        PopOver popOver = new PopOver(content);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setConsumeAutoHidingEvents(false);
        popOver.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // Passed on, the same press would cancel a running job.
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                hide();
            }
        });
        popOver.getRoot().getStylesheets().addAll(Theme.stylesheets());
        if (!Theme.hasTransparentWindows()) {
            popOver.setArrowSize(0);
            popOver.setCornerRadius(0);
        }
        boolean onTheRight = anchor.localToScene(anchor.getLayoutBounds()).getCenterX()
                > anchor.getScene().getWidth() / 2;
        if (parts[0] instanceof QueueTable) {
            // The queue is at the bottom of the window, and its list is tall.
            popOver.setArrowLocation(
                    onTheRight ? PopOver.ArrowLocation.BOTTOM_RIGHT : PopOver.ArrowLocation.BOTTOM_LEFT);
        } else {
            popOver.setArrowLocation(
                    onTheRight ? PopOver.ArrowLocation.RIGHT_CENTER : PopOver.ArrowLocation.LEFT_CENTER);
        }
        popOver.show(anchor, 0);
        shown = popOver;
    }

    public void hide() {
        if (shown != null) {
            shown.hide();
            shown = null;
        }
    }
}
