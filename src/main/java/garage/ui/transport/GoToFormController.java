package garage.ui.transport;

import static garage.ui.text.Messages.text;

import garage.ui.dialogs.FormController;
import garage.ui.dialogs.NumberField;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;

/** Asks for an event's number. */
public final class GoToFormController implements FormController {
    private final Playback playback;
    private final Player player;

    @FXML
    private NumberField event;

    public GoToFormController(Playback playback, Player player) {
        this.playback = playback;
        this.player = player;
    }

    @FXML
    private void initialize() {
        player.pause();
        event.offer(playback.step(), 0, playback.timeline().lastStep());
    }

    @Override
    public String title() {
        return text("goto.title");
    }

    @Override
    public String action() {
        return text("goto.action");
    }

    @Override
    public Node firstField() {
        return event;
    }

    @Override
    public Optional<String> problem() {
        return NumberField.firstProblem(event);
    }

    @Override
    public void accept() {
        player.seek((int) event.value());
    }
}
