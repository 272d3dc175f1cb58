package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.Form;
import garage.ui.settings.CheckChoice;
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
    private final SolutionCheck solutionCheck;
    private final DialogService dialogs;

    public CheckMenuController(Stage stage, SolutionCheck solutionCheck, DialogService dialogs) {
        this.stage = stage;
        this.solutionCheck = solutionCheck;
        this.dialogs = dialogs;
    }

    @FXML
    public void choose() {
        CheckChoice last = solutionCheck.lastChoice();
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
        form.show(() -> solutionCheck.check(new CheckChoice(
                command.isSelected(), solution.getText().strip(), multi.isSelected(), (int) timeout.getAsLong())));
    }

    @FXML
    private void checkAgain() {
        if (solutionCheck.lastChoice().text().isBlank()) {
            choose();
        } else {
            solutionCheck.check(solutionCheck.lastChoice());
        }
    }
}
