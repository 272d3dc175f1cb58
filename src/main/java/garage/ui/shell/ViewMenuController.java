package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.system.OperatingSystem;
import garage.ui.details.SidePanel;
import garage.ui.jobs.Notifications;
import garage.ui.practice.Practice;
import garage.ui.settings.Settings;
import garage.ui.view.Theme;
import java.util.Arrays;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/** The theme, the text size, motion, full screen and the side panel. */
public final class ViewMenuController {
    private final Stage stage;
    private final Settings settings;
    private final Theme theme;
    private final SidePanel sidePanel;
    private final Practice practice;
    private final Notifications notifications;
    private boolean panelBeforeFullScreen;

    @FXML
    private Menu menu;

    @FXML
    private MenuItem fullScreen;

    @FXML
    private CheckMenuItem practiceItem;

    @FXML
    private CheckMenuItem dark;

    @FXML
    private CheckMenuItem motion;

    @FXML
    private CheckMenuItem panel;

    public ViewMenuController(
            Stage stage,
            Settings settings,
            Theme theme,
            SidePanel sidePanel,
            Practice practice,
            Notifications notifications) {
        this.practice = practice;
        this.stage = stage;
        this.settings = settings;
        this.theme = theme;
        this.sidePanel = sidePanel;
        this.notifications = notifications;
    }

    @FXML
    private void initialize() {
        menu.getItems()
                .addAll(
                        0,
                        Arrays.stream(SidePanel.Page.values())
                                .map(this::itemFor)
                                .toList());
        if (OperatingSystem.MAC.isCurrent()) {
            fullScreen.setAccelerator(KeyCombination.valueOf("Ctrl+Meta+F"));
        }
        practiceItem.selectedProperty().bindBidirectional(practice.activeProperty());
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
            if (event.isShortcutDown() && PlaybackKeys.sign(event) != 0) {
                shiftTextSize(PlaybackKeys.sign(event));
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
        boolean changed = theme.shiftTextSize(by);
        notifications.say(changed || by < 0 ? text("view.size", settings.textSize.get()) : text("view.size.noRoom"));
    }

    @FXML
    private void resetText() {
        settings.textSize.set(Settings.USUAL_TEXT_SIZE);
        notifications.say(text("view.size", Settings.USUAL_TEXT_SIZE));
    }

    @FXML
    private void toggleFullScreen() {
        stage.setFullScreen(!stage.isFullScreen());
    }

    @FXML
    private void findACar() {
        sidePanel.open(SidePanel.Page.CARS);
    }

    private MenuItem itemFor(SidePanel.Page page) {
        MenuItem item = new MenuItem(page.title());
        item.setAccelerator(KeyCombination.valueOf(page.shortcut));
        item.setOnAction(event -> sidePanel.open(page));
        item.disableProperty()
                .bind(Bindings.createBooleanBinding(() -> !sidePanel.pages().contains(page), sidePanel.pages()));
        return item;
    }
}
