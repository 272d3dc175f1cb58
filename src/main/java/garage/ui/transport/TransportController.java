package garage.ui.transport;

import static garage.ui.text.Messages.text;

import garage.ui.dialogs.Forms;
import garage.ui.playback.Moment;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.playback.PlaybackJumps;
import garage.ui.playback.Player;
import garage.ui.playback.Speed;
import garage.ui.view.KeyboardFocus;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Pane;

/** The buttons that move through the day. */
public final class TransportController {
    private static final PseudoClass PLAYING = PseudoClass.getPseudoClass("playing");

    private final Playback playback;
    private final Player player;
    private final PlaybackJumps jumps;
    private final Forms forms;
    private final KeyboardFocus focus;

    @FXML
    private Pane transport;

    @FXML
    private Label position;

    @FXML
    private Button rewindButton;

    @FXML
    private Button backButton;

    @FXML
    private Button playButton;

    @FXML
    private Button stepButton;

    @FXML
    private Button endButton;

    @FXML
    private MenuButton speedButton;

    public TransportController(
            Playback playback, Player player, PlaybackJumps jumps, Forms forms, KeyboardFocus focus) {
        this.forms = forms;
        this.focus = focus;
        this.playback = playback;
        this.player = player;
        this.jumps = jumps;
    }

    @FXML
    private void initialize() {
        focus.offer(playButton);
        ObservableValue<Moment> moment = playback.momentProperty();
        transport.visibleProperty().bind(playback.horizonProperty().map(horizon -> !horizon.hidesFuture()));
        transport.managedProperty().bind(transport.visibleProperty());
        position.textProperty().bind(moment.map(now -> Narration.position(now.timeline(), now.step())));
        rewindButton.disableProperty().bind(moment.map(now -> now.step() == 0));
        backButton.disableProperty().bind(rewindButton.disableProperty());
        stepButton.disableProperty().bind(moment.map(now -> playback.atEnd()));
        endButton.disableProperty().bind(stepButton.disableProperty());
        player.playingProperty().subscribe(playing -> {
            playButton.setText(text(playing ? "transport.pause" : "transport.play"));
            playButton.pseudoClassStateChanged(PLAYING, playing);
        });
        speedButton.textProperty().bind(player.speedProperty().map(Speed::label));
        ToggleGroup speeds = new ToggleGroup();
        for (Speed speed : Speed.values()) {
            RadioMenuItem item = new RadioMenuItem(speed.label());
            item.setToggleGroup(speeds);
            item.setOnAction(event -> player.speedProperty().set(speed));
            player.speedProperty().subscribe(chosen -> item.setSelected(chosen == speed));
            speedButton.getItems().add(item);
        }
    }

    @FXML
    private void rewind() {
        player.rewind();
    }

    @FXML
    private void back() {
        player.back();
    }

    @FXML
    private void playOrPause() {
        player.playOrPause();
    }

    @FXML
    private void step() {
        player.step();
    }

    @FXML
    private void end() {
        player.end();
    }

    @FXML
    private void toNextFull() {
        jumps.toFull(PlaybackJumps.FORWARD);
    }

    @FXML
    private void toPreviousFull() {
        jumps.toFull(PlaybackJumps.BACK);
    }

    @FXML
    private void toNextCleared() {
        jumps.toCleared(PlaybackJumps.FORWARD);
    }

    @FXML
    private void toPreviousCleared() {
        jumps.toCleared(PlaybackJumps.BACK);
    }

    @FXML
    private void toLongestQueue() {
        jumps.toLongestQueue();
    }

    @FXML
    private void goToEvent() {
        forms.show("transport/go-to-form");
    }
}
