package garage.ui.export;

import static garage.ui.text.Messages.text;

import garage.ui.dialogs.FormController;
import garage.ui.dialogs.NumberField;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** Asks which steps go into a GIF. */
public final class GifFormController implements FormController {
    private final Playback playback;
    private final Player player;
    private final PictureExports pictures;

    @FXML
    private NumberField from;

    @FXML
    private NumberField to;

    @FXML
    private NumberField delay;

    @FXML
    private Label cap;

    public GifFormController(Playback playback, Player player, PictureExports pictures) {
        this.playback = playback;
        this.player = player;
        this.pictures = pictures;
    }

    @FXML
    private void initialize() {
        player.pause();
        int last = playback.timeline().lastStep();
        int start = last < PictureExports.MOST_FRAMES || playback.atEnd() ? 0 : playback.step();
        from.offer(start, 0, last);
        to.offer(Math.min(last, start + PictureExports.MOST_FRAMES - 1), 0, last);
        delay.offer(1000, 50, 10_000);
        cap.setText(text("gif.cap", PictureExports.MOST_FRAMES));
    }

    @Override
    public String title() {
        return text("export.gif.title");
    }

    @Override
    public String action() {
        return text("gif.action");
    }

    @Override
    public Node firstField() {
        return from;
    }

    @Override
    public Optional<String> problem() {
        return NumberField.firstProblem(from, to, delay).or(this::rangeProblem);
    }

    private Optional<String> rangeProblem() {
        long frames = to.value() - from.value() + 1;
        if (frames > PictureExports.MOST_FRAMES) {
            return Optional.of(text("gif.tooMany", PictureExports.MOST_FRAMES));
        }
        return frames < 1 ? Optional.of(text("gif.backwards")) : Optional.empty();
    }

    @Override
    public void accept() {
        pictures.exportGif((int) from.value(), (int) to.value(), delay.value() / 1000.0);
    }
}
