package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.model.Notes;
import garage.ui.model.Settings;
import garage.ui.model.SidePanel;
import garage.ui.view.Look;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** The theme, the text size, motion, full screen and the side panel. */
public final class ViewMenuController {
    private final Stage stage;
    private final Settings settings;
    private final Look look;
    private final SidePanel sidePanel;
    private final Notes notes;
    private boolean panelBeforeFullScreen;

    @FXML
    private CheckMenuItem dark;

    @FXML
    private CheckMenuItem motion;

    @FXML
    private CheckMenuItem panel;

    public ViewMenuController(Stage stage, Settings settings, Look look, SidePanel sidePanel, Notes notes) {
        this.stage = stage;
        this.settings = settings;
        this.look = look;
        this.sidePanel = sidePanel;
        this.notes = notes;
    }

    @FXML
    private void initialize() {
        dark.selectedProperty().bindBidirectional(settings.dark);
        motion.selectedProperty().bindBidirectional(settings.motion);
        panel.selectedProperty().bindBidirectional(sidePanel.shownProperty());
        stage.fullScreenProperty().subscribe((before, full) -> {
            if (full) {
                panelBeforeFullScreen = panel.isSelected();
            }
            panel.setSelected(!full && panelBeforeFullScreen);
        });
        // The plus sign is on a different key on most keyboards, and a menu item has only one shortcut.
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown() && Keys.sign(event) != 0) {
                shiftTextSize(Keys.sign(event));
                event.consume();
            }
        });
    }

    @FXML
    private void enlargeText() {
        shiftTextSize(1);
    }

    @FXML
    private void shrinkText() {
        shiftTextSize(-1);
    }

    private void shiftTextSize(int by) {
        boolean changed = look.shiftTextSize(by);
        notes.say(changed || by < 0 ? text("view.size", settings.textSize.get()) : text("view.size.noRoom"));
    }

    @FXML
    private void resetText() {
        settings.textSize.set(Settings.USUAL_TEXT_SIZE);
    }

    @FXML
    private void toggleFullScreen() {
        stage.setFullScreen(!stage.isFullScreen());
    }

    @FXML
    private void showEvents() {
        sidePanel.open(SidePanel.Page.EVENTS);
    }

    @FXML
    private void showCars() {
        sidePanel.open(SidePanel.Page.CARS);
    }

    @FXML
    private void showSpaces() {
        sidePanel.open(SidePanel.Page.SPACES);
    }

    @FXML
    private void showInput() {
        sidePanel.open(SidePanel.Page.INPUT);
    }
}
