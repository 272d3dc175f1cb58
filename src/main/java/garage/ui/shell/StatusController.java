package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.input.Wording;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.document.ParsedDocument;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Horizon;
import garage.ui.view.FlickerFilter;
import garage.ui.view.KeyboardFocus;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.jspecify.annotations.Nullable;

/** The bottom line: the last thing done, the job in progress, and how the answer file compares. */
public final class StatusController {
    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");

    private final Stage stage;
    private final Presenting presenting;
    private final OpenDocument openDocument;
    private final Jobs jobs;
    private final Notifications notifications;
    private final KeyboardFocus focus;
    private final ObservableValue<String> lineOrHint;
    private Optional<Job> shownJob = Optional.empty();

    @FXML
    private StatusBar status;

    @FXML
    private Button cancelButton;

    @FXML
    private Label answer;

    @FXML
    private Button windowButton;

    public StatusController(
            Stage stage,
            Presenting presenting,
            OpenDocument openDocument,
            Jobs jobs,
            Notifications notifications,
            KeyboardFocus focus) {
        this.stage = stage;
        this.presenting = presenting;
        this.openDocument = openDocument;
        this.jobs = jobs;
        this.notifications = notifications;
        this.focus = focus;
        ObservableValue<String> line = notifications.statusProperty();
        ObservableValue<Horizon> horizon = openDocument.playback().horizonProperty();
        ObservableValue<Node> owner = stage.sceneProperty().flatMap(Scene::focusOwnerProperty);
        lineOrHint = Bindings.createStringBinding(
                () -> line.getValue().isEmpty() ? hint(horizon.getValue(), owner.getValue()) : line.getValue(),
                line,
                horizon,
                owner);
    }

    @FXML
    private void initialize() {
        cancelButton.managedProperty().bind(cancelButton.visibleProperty());
        windowButton.visibleProperty().bind(presenting.activeProperty());
        showNotifications();
        answer.visibleProperty().bind(openDocument.playback().horizonProperty().map(horizon -> !horizon.hidesFuture()));
        openDocument.diskStateProperty().subscribe(this::showAnswer);
        FlickerFilter.follow(
                jobs.latestProperty(),
                Optional::isPresent,
                job -> job.ifPresentOrElse(this::showJob, this::showNotifications));
        FlickerFilter.follow(
                openDocument.stateProperty(), DocumentState.BeingRead.class::isInstance, state -> showAnswer());
    }

    private void showNotifications() {
        status.textProperty().bind(lineOrHint);
        status.progressProperty().unbind();
        status.setProgress(0);
        offerCancel(false);
    }

    /** It names only keys that work just now. */
    private static String hint(Horizon horizon, @Nullable Node owner) {
        if (horizon.hidesFuture()) {
            return text("status.hint.practice");
        }
        return text(KeyboardFocus.takesText(owner) ? "status.hint.typing" : "status.hint");
    }

    private void showJob(Job job) {
        shownJob = Optional.of(job);
        status.textProperty().bind(job.progressProperty().map(Job.Progress::activity));
        status.progressProperty().bind(job.progressProperty().map(Job.Progress::share));
        offerCancel(job.kind() != Job.Kind.REQUIRED);
    }

    private void offerCancel(boolean offered) {
        if (!offered && cancelButton.isFocused()) {
            focus.goHome();
        }
        cancelButton.setVisible(offered);
    }

    @FXML
    private void leaveFullScreen() {
        focus.goHome();
        stage.setFullScreen(false);
    }

    @FXML
    private void cancel() {
        shownJob.filter(jobs::isRunning).ifPresent(job -> {
            jobs.cancel(job);
            notifications.say(text("job.cancelled"));
        });
    }

    private void showAnswer() {
        Optional<ParsedDocument.AnswerFile> stored = openDocument.answerMark();
        answer.pseudoClassStateChanged(
                DIFFERS, stored.flatMap(ParsedDocument.AnswerFile::difference).isPresent());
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
