package garage.ui.practice;

import static garage.ui.text.Messages.text;

import garage.ui.playback.LotPick;
import garage.ui.view.KeyboardFocus;
import java.util.List;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;

/** The question and the ways to answer it, in the place of the playback buttons. */
public final class PracticeBarController {
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final Practice practice;
    private final KeyboardFocus focus;
    private Practice.Phase phase = Practice.Phase.OFF;

    @FXML
    private Pane bar;

    @FXML
    private Label headline;

    @FXML
    private Label detail;

    @FXML
    private Pane answers;

    @FXML
    private TextField number;

    @FXML
    private Button queueButton;

    @FXML
    private Button showButton;

    @FXML
    private Button newDayButton;

    public PracticeBarController(Practice practice, KeyboardFocus focus) {
        this.practice = practice;
        this.focus = focus;
    }

    @FXML
    private void initialize() {
        List.of(bar, answers, newDayButton)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        practice.promptProperty().subscribe(this::show);
        bar.sceneProperty().subscribe(scene -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_TYPED, this::catchAnswer);
            }
        });
    }

    /** A click in the lot takes the keyboard away, and the next answer may still be typed. */
    private void catchAnswer(KeyEvent event) {
        if (bar.isVisible()
                && answers.isVisible()
                && !(event.getTarget() instanceof TextInputControl)
                && !event.isShortcutDown()
                && event.getCharacter().matches("[0-9qQ]")) {
            event.consume();
            number.requestFocus();
            number.setText(event.getCharacter());
            number.end();
        }
    }

    private void show(Practice.Prompt prompt) {
        boolean wasOn = phase != Practice.Phase.OFF;
        boolean wasAnswering = wasOn && phase != Practice.Phase.FINISHED;
        phase = prompt.phase();
        bar.setVisible(phase != Practice.Phase.OFF);
        answers.setVisible(phase != Practice.Phase.FINISHED);
        newDayButton.setVisible(phase == Practice.Phase.FINISHED);
        queueButton.setDisable(phase != Practice.Phase.ASKING_FOR_A_SPACE);
        showButton.setDisable(phase == Practice.Phase.WATCHING);
        number.setPromptText(text(phase == Practice.Phase.ASKING_FOR_A_CAR ? "column.car" : "column.space"));
        headline.setText(prompt.headline());
        detail.setText(prompt.detail());
        detail.pseudoClassStateChanged(RIGHT, prompt.tone() == Practice.Tone.RIGHT);
        detail.pseudoClassStateChanged(WRONG, prompt.tone() == Practice.Tone.WRONG);
        // Later, because what should get the keyboard may not be in the window yet.
        if (phase == Practice.Phase.OFF) {
            Platform.runLater(focus::goHome);
        } else if (phase == Practice.Phase.FINISHED) {
            Platform.runLater(newDayButton::requestFocus);
        } else if (!wasAnswering) {
            Platform.runLater(number::requestFocus);
        }
    }

    @FXML
    private void answerTyped() {
        String typed = number.getText();
        number.clear();
        practice.answer(typed);
    }

    @FXML
    private void answerQueue() {
        number.requestFocus();
        practice.answer(new LotPick.Queue());
    }

    @FXML
    private void showMe() {
        number.requestFocus();
        practice.showMe();
    }

    @FXML
    private void finish() {
        practice.finish();
    }

    @FXML
    private void newDay() {
        practice.newDay();
    }

    @FXML
    private void leave() {
        practice.activeProperty().set(false);
    }
}
