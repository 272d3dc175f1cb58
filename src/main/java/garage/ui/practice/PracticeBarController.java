package garage.ui.practice;

import static garage.ui.text.Messages.text;

import garage.ui.playback.LotPick;
import garage.ui.view.KeyboardFocus;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import org.fxmisc.richtext.GenericStyledArea;

/** The ways to answer, in the place of the playback buttons. No button ever moves, so none comes under a second click. */
public final class PracticeBarController {
    private static final PseudoClass RIGHT = PseudoClass.getPseudoClass("right");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final Practice practice;
    private final KeyboardFocus focus;
    private boolean firstClickWasOurs;

    @FXML
    private Pane bar;

    @FXML
    private Label headline;

    @FXML
    private Label detail;

    @FXML
    private TextField number;

    @FXML
    private Button goOnButton;

    @FXML
    private Button queueButton;

    @FXML
    private Button showButton;

    public PracticeBarController(Practice practice, KeyboardFocus focus) {
        this.practice = practice;
        this.focus = focus;
    }

    @FXML
    private void initialize() {
        ObservableValue<Practice.Prompt> prompt = practice.promptProperty();
        ObservableValue<Practice.Phase> phase = prompt.map(Practice.Prompt::phase);
        bar.visibleProperty().bind(practice.activeProperty());
        headline.textProperty().bind(prompt.map(Practice.Prompt::headline));
        detail.textProperty().bind(prompt.map(Practice.Prompt::detail));
        goOnButton.textProperty().bind(phase.map(Practice.Phase::wayOn));
        number.disableProperty().bind(phase.map(now -> now == Practice.Phase.FINISHED));
        number.promptTextProperty()
                .bind(phase.map(now -> text(now == Practice.Phase.ASKING_FOR_A_CAR ? "column.car" : "column.space")));
        queueButton.disableProperty().bind(phase.map(now -> now != Practice.Phase.ASKING_FOR_A_SPACE));
        showButton.disableProperty().bind(phase.map(now -> !now.isAsking()));
        prompt.subscribe(now -> {
            detail.pseudoClassStateChanged(RIGHT, now.tone() == Practice.Tone.RIGHT);
            detail.pseudoClassStateChanged(WRONG, now.tone() == Practice.Tone.WRONG);
        });
        focus.offer(goOnButton);
        // Later, because what should get the keyboard may not be in the window yet.
        phase.map(now -> now == Practice.Phase.OFF || now == Practice.Phase.FINISHED)
                .subscribe(isOver -> Platform.runLater(isOver ? this::giveUpTheKeyboard : number::requestFocus));
        bar.sceneProperty().subscribe(scene -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_TYPED, this::catchAnswer);
                scene.getRoot().addEventFilter(KeyEvent.KEY_PRESSED, this::catchEnter);
                scene.addEventFilter(MouseEvent.ANY, this::dropSecondClick);
            }
        });
    }

    /** Practice also ends when the editor opens on an unfinished day, and that keeps the keyboard. */
    private void giveUpTheKeyboard() {
        if (!(bar.getScene().getFocusOwner() instanceof GenericStyledArea)) {
            focus.goHome();
        }
    }

    /** A click in the lot takes the keyboard away, and the next answer may still be typed. */
    private void catchAnswer(KeyEvent event) {
        if (bar.isVisible()
                && !number.isDisabled()
                && !(event.getTarget() instanceof TextInputControl)
                && !event.isShortcutDown()
                && (event.getCharacter().matches("[0-9]") || Prediction.meansTheQueue(event.getCharacter()))) {
            event.consume();
            number.requestFocus();
            number.setText(event.getCharacter());
            number.end();
        }
    }

    /** Enter continues from anywhere, except on a button or a menu, and on a space that it would pick. */
    private void catchEnter(KeyEvent event) {
        if (bar.isVisible() && event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Node target) {
            boolean picksASpace =
                    !queueButton.isDisabled() && target.getStyleClass().contains("space");
            boolean isAnotherControl = target instanceof ButtonBase || target instanceof TextInputControl;
            if (target.equals(number) || !(picksASpace || isAnotherControl)) {
                event.consume();
                goOn();
            }
        }
    }

    /** It would answer a question that the user has not seen. */
    private void dropSecondClick(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED && event.getClickCount() == 1) {
            firstClickWasOurs = bar.isVisible()
                    && Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                            .takeWhile(node -> !node.equals(number))
                            .anyMatch(node ->
                                    node.equals(bar) || node.getStyleClass().contains("lot"));
        } else if (firstClickWasOurs && event.getClickCount() > 0 && event.getClickCount() % 2 == 0) {
            event.consume();
        }
    }

    @FXML
    private void goOn() {
        String typed = number.getText();
        number.clear();
        number.requestFocus();
        practice.goOn(typed);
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
    private void leave() {
        practice.setActive(false);
    }
}
