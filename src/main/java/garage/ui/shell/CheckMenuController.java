package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.model.CheckChoice;
import garage.ui.model.Checking;
import garage.ui.model.Dialogs;
import garage.ui.view.Form;
import java.util.function.LongSupplier;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.controlsfx.control.SegmentedButton;

/** Asks which solution to check, or checks the last one again. */
public final class CheckMenuController {
    private final Stage stage;
    private final Checking checking;
    private final Dialogs dialogs;

    public CheckMenuController(Stage stage, Checking checking, Dialogs dialogs) {
        this.stage = stage;
        this.checking = checking;
        this.dialogs = dialogs;
    }

    @FXML
    void choose() {
        CheckChoice last = checking.lastChoice();
        Form form = new Form(stage, text("check.title"), text("check.action"));
        ToggleButton file = new ToggleButton(text("check.file"));
        ToggleButton command = new ToggleButton(text("check.command"));
        SegmentedButton kind = new SegmentedButton(file, command);
        (last.isCommand() ? command : file).setSelected(true);
        // A second click on the chosen kind would leave none chosen.
        kind.getToggleGroup().selectedToggleProperty().subscribe((before, now) -> {
            if (now == null) {
                before.setSelected(true);
            }
        });
        TextField solution = new TextField(last.text());
        solution.promptTextProperty()
                .bind(command.selectedProperty()
                        .map(chosen -> text(chosen ? "check.command.hint" : "check.file.hint")));
        Button browse = new Button(text("check.browse"));
        browse.setMinWidth(Region.USE_PREF_SIZE);
        browse.setOnAction(event -> dialogs.chooseToOpen(text("check.title")).ifPresent(path -> {
            file.setSelected(true);
            solution.setText(path.toString());
            solution.requestFocus();
            solution.end();
        }));
        form.add(text("check.solution"), solution, browse);
        form.add(text("check.kind"), kind);
        form.require(() -> !solution.getText().isBlank(), text("check.missing"));
        LongSupplier timeout =
                form.number(text("check.timeout"), last.timeoutSeconds(), 1, CheckChoice.LONGEST_TIMEOUT_SECONDS);
        CheckBox multi = new CheckBox(text("check.multi"));
        multi.setSelected(last.multi());
        form.add(text("check.layout"), multi);
        form.explain(text("check.warning"));
        form.show(() -> checking.check(new CheckChoice(
                command.isSelected(), solution.getText().strip(), multi.isSelected(), (int) timeout.getAsLong())));
    }

    @FXML
    private void checkAgain() {
        if (checking.lastChoice().text().isBlank()) {
            choose();
        } else {
            checking.check(checking.lastChoice());
        }
    }
}
