package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.language.Languages;
import garage.export.FileProblem;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.FormController;
import garage.ui.dialogs.NumberField;
import garage.ui.settings.CheckChoice;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;

/** Asks which solution to check. */
public final class CheckFormController implements FormController {
    private final CheckModel checkModel;
    private final Dialogs dialogs;
    /** The one that Enter takes comes first. */
    private List<Action> actions;

    @FXML
    private TextField solution;

    @FXML
    private RadioButton file;

    @FXML
    private RadioButton command;

    @FXML
    private NumberField timeout;

    public CheckFormController(CheckModel checkModel, Dialogs dialogs) {
        this.checkModel = checkModel;
        this.dialogs = dialogs;
        actions = List.of(
                new Action(text("check.action"), () -> chosen().checkAgain()),
                new Action(text("run.title"), () -> chosen().runOnThisDay(() -> {})));
    }

    @FXML
    private void initialize() {
        CheckChoice last = checkModel.takeProposal();
        solution.setText(last.text());
        solution.promptTextProperty()
                .bind(command.selectedProperty()
                        .map(chosen -> chosen ? text("check.command.hint") : String.join(" ", Languages.extensions())));
        solution.focusedProperty().subscribe(() -> Platform.runLater(this::showTheFileName));
        (last.isCommand() ? command : file).setSelected(true);
        timeout.offer(last.timeoutSeconds(), 1, CheckChoice.LONGEST_TIMEOUT_SECONDS);
    }

    /** A field that gains or loses the focus moves its caret to the start, where a long path has only its folder. */
    private void showTheFileName() {
        if (!solution.isFocused()) {
            solution.end();
        } else if (solution.getSelection().getLength() == solution.getLength()) {
            solution.selectAll();
        }
    }

    @FXML
    private void browse() {
        dialogs.chooseToOpen(title(), FileKind.SOURCE).ifPresent(path -> {
            file.setSelected(true);
            solution.setText(path.toString());
            solution.requestFocus();
            solution.end();
        });
    }

    /** Enter then runs the solution on the day in the lot. */
    void preferOneDay() {
        actions = List.of(actions.get(1), actions.get(0));
    }

    @Override
    public String title() {
        return text("check.title");
    }

    @Override
    public String action() {
        return actions.get(0).words();
    }

    @Override
    public Optional<Action> otherAction() {
        return Optional.of(actions.get(1));
    }

    @Override
    public Node firstField() {
        return solution;
    }

    @Override
    public Optional<String> problem() {
        if (solution.getText().isBlank()) {
            return Optional.of(text("check.missing"));
        }
        try {
            new CheckChoice(command.isSelected(), solution.getText().strip(), 1).solution();
        } catch (InvalidPathException e) {
            return Optional.of(FileProblem.describe(e));
        }
        return NumberField.firstProblem(timeout);
    }

    @Override
    public void accept() {
        actions.get(0).accept().run();
    }

    private CheckModel chosen() {
        checkModel.choose(
                new CheckChoice(command.isSelected(), solution.getText().strip(), (int) timeout.value()));
        return checkModel;
    }
}
