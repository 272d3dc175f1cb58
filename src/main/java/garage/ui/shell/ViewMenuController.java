package garage.ui.shell;

import garage.system.OperatingSystem;
import garage.ui.details.SidePanel;
import garage.ui.practice.Practice;
import garage.ui.settings.Settings;
import java.util.Arrays;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;

/** The theme, the text size, motion, full screen and the side panel. */
public final class ViewMenuController {
    private final Stage stage;
    private final Settings settings;
    private final TextSize textSize;
    private final SidePanel sidePanel;
    private final Practice practice;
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
            Stage stage, Settings settings, TextSize textSize, SidePanel sidePanel, Practice practice) {
        this.practice = practice;
        this.stage = stage;
        this.settings = settings;
        this.textSize = textSize;
        this.sidePanel = sidePanel;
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
    }

    @FXML
    private void enlargeText() {
        textSize.shift(1);
    }

    @FXML
    private void shrinkText() {
        textSize.shift(-1);
    }

    @FXML
    private void resetText() {
        textSize.reset();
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
