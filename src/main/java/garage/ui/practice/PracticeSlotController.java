package garage.ui.practice;

import garage.ui.view.Views;
import javafx.fxml.FXML;
import javafx.scene.layout.Pane;

/** The place of the practice bar, which is built only when it is first needed. */
public final class PracticeSlotController {
    private final Practice practice;
    private final Views views;

    @FXML
    private Pane slot;

    public PracticeSlotController(Practice practice, Views views) {
        this.practice = practice;
        this.views = views;
    }

    @FXML
    private void initialize() {
        practice.activeProperty().subscribe(active -> {
            if (active && slot.getChildren().isEmpty()) {
                slot.getChildren().add(views.load("practice/practice-bar"));
                // A field that takes the keyboard before it has its skin gets no input method.
                slot.applyCss();
            }
        });
    }
}
