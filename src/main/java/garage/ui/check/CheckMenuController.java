package garage.ui.check;

import garage.ui.dialogs.Forms;
import javafx.fxml.FXML;

/** Asks which solution to check, or checks the last one again. */
public final class CheckMenuController {
    private final CheckModel checkModel;
    private final Forms forms;

    public CheckMenuController(CheckModel checkModel, Forms forms) {
        this.checkModel = checkModel;
        this.forms = forms;
    }

    @FXML
    public void choose() {
        forms.show("check/check-form");
    }

    @FXML
    private void checkAgain() {
        if (!checkModel.checkAgain()) {
            choose();
        }
    }

    @FXML
    private void runOnThisDay() {
        checkModel.runOnThisDay(() -> forms.show("check/check-form", CheckFormController::preferOneDay));
    }
}
