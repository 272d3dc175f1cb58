package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.input.Wording;
import garage.ui.document.OpenDocument;
import garage.ui.document.ParsedDocument;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;

/** The bottom line: the last thing done, the job in progress, and how the answer file compares. */
public final class StatusController {
    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");
    // A job that ends sooner than this would only make the line flicker.
    private static final Duration PATIENCE = Duration.millis(120);

    private final OpenDocument openDocument;
    private final Jobs jobs;
    private final Notifications notifications;
    private final PauseTransition patience = new PauseTransition(PATIENCE);

    @FXML
    private StatusBar status;

    @FXML
    private Button cancelButton;

    @FXML
    private Label answer;

    public StatusController(OpenDocument openDocument, Jobs jobs, Notifications notifications) {
        this.openDocument = openDocument;
        this.jobs = jobs;
        this.notifications = notifications;
    }

    @FXML
    private void initialize() {
        cancelButton.managedProperty().bind(cancelButton.visibleProperty());
        patience.setOnFinished(event -> latestJob().ifPresent(this::showJob));
        jobs.running().subscribe(this::showNotes);
        showNotes();
        openDocument.contentsProperty().subscribe(contents -> showAnswer(contents.answer()));
        answer.visibleProperty().bind(openDocument.faultProperty().map(Optional::isEmpty));
    }

    private Optional<Job<?>> latestJob() {
        return jobs.running().stream().reduce((earlier, later) -> later);
    }

    private void showNotes() {
        status.textProperty()
                .bind(notifications.statusProperty().map(line -> line.isEmpty() ? text("status.hint") : line));
        status.progressProperty().unbind();
        status.setProgress(0);
        if (cancelButton.isFocused()) {
            PlaybackKeys.focusPlayback(cancelButton.getScene());
        }
        cancelButton.setVisible(false);
        if (latestJob().isPresent()) {
            patience.playFromStart();
        }
    }

    private void showJob(Job<?> job) {
        status.textProperty().bind(job.messageProperty());
        status.progressProperty().bind(job.progressProperty());
        cancelButton.setVisible(true);
    }

    @FXML
    private void cancel() {
        latestJob().ifPresent(job -> {
            jobs.cancel(job);
            notifications.say(text("job.cancelled"));
        });
    }

    private void showAnswer(Optional<ParsedDocument.Answer> stored) {
        answer.pseudoClassStateChanged(
                DIFFERS, stored.flatMap(ParsedDocument.Answer::difference).isPresent());
        answer.setText(stored.map(found -> found.difference()
                        .map(words -> text(
                                "answer.differs",
                                found.name(),
                                Wording.quote(words.stored()),
                                Wording.quote(words.expected())))
                        .orElse(text("answer.agrees", found.name())))
                .orElse(""));
    }
}
