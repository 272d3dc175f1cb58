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

/** The theme, the text size, motion, full screen and the side panel. */
public final class ViewMenuController {
    private final Presenting presenting;
    private final Settings settings;
    private final TextSize textSize;
    private final SidePanel sidePanel;
    private final Practice practice;
    private boolean panelBeforePresenting;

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
            Presenting presenting, Settings settings, TextSize textSize, SidePanel sidePanel, Practice practice) {
        this.practice = practice;
        this.presenting = presenting;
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
        practice.activeProperty().subscribe(practiceItem::setSelected);
        dark.selectedProperty().bindBidirectional(settings.dark);
        motion.selectedProperty().bindBidirectional(settings.motion);
        panel.selectedProperty().bindBidirectional(sidePanel.shownProperty());
        presenting.activeProperty().subscribe((before, active) -> {
            if (active) {
                panelBeforePresenting = panel.isSelected();
            }
            panel.setSelected(!active && panelBeforePresenting);
        });
    }

    @FXML
    private void togglePractice() {
        practice.setActive(!practice.activeProperty().get());
        // It may have been refused.
        practiceItem.setSelected(practice.activeProperty().get());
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
        presenting.toggle();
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
