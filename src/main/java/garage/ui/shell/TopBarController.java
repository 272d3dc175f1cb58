package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.input.Sample;
import garage.ui.check.CheckMenuController;
import garage.ui.details.SidePanel;
import garage.ui.dialogs.DialogWindows;
import garage.ui.document.DocumentLoader;
import garage.ui.export.Exports;
import garage.ui.view.Views;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import javafx.stage.Stage;

/** The row of menus and main buttons. */
public final class TopBarController {
    private static final double WIDEST_PAGE = 780;

    private final Stage stage;
    private final Presenting presenting;
    private final DocumentLoader loader;
    private final Exports exports;
    private final SidePanel sidePanel;
    private final Views views;

    @FXML
    private FileMenuController fileMenuController;

    @FXML
    private CheckMenuController checkMenuController;

    @FXML
    private MenuBar menuBar;

    @FXML
    private Menu samples;

    public TopBarController(
            Stage stage,
            Presenting presenting,
            DocumentLoader loader,
            Exports exports,
            SidePanel sidePanel,
            Views views) {
        this.stage = stage;
        this.presenting = presenting;
        this.loader = loader;
        this.exports = exports;
        this.sidePanel = sidePanel;
        this.views = views;
    }

    @FXML
    private void initialize() {
        new MenuBarKeys(stage, presenting, menuBar).install();
        for (Sample sample : Sample.values()) {
            MenuItem item = new MenuItem(text("sample." + sample.stem()));
            item.setOnAction(event -> loader.open(sample));
            samples.getItems().add(item);
        }
    }

    @FXML
    private void open() {
        fileMenuController.open();
    }

    @FXML
    private void edit() {
        sidePanel.open(SidePanel.Page.INPUT);
    }

    @FXML
    private void check() {
        checkMenuController.choose();
    }

    @FXML
    private void exportRevenue() {
        exports.revenue();
    }

    @FXML
    private void showHelp() {
        showPage(text("help.title"), "shell/help");
    }

    @FXML
    private void showAbout() {
        showPage(text("menu.help.about"), "shell/about");
    }

    private void showPage(String title, String view) {
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogWindows.attach(dialog, stage);
        dialog.setTitle(title);
        dialog.setResizable(true);
        Region content = (Region) views.load(view);
        content.setPrefSize(Math.min(stage.getWidth() * 0.8, WIDEST_PAGE), stage.getHeight() * 0.76);
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getStyleClass().add("page-dialog");
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
        dialog.setOnShown(event -> Platform.runLater(content::requestFocus));
        dialog.show();
    }
}
