package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.system.OperatingSystem;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.Forms;
import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentSaver;
import garage.ui.document.QuitGuard;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import java.nio.file.Path;
import javafx.fxml.FXML;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;

/** Opening and saving inputs. */
public final class FileMenuController {
    private final DocumentLoader loader;
    private final DocumentSaver saver;
    private final QuitGuard quitGuard;
    private final Dialogs dialogs;
    private final Forms forms;
    private final Settings settings;
    private final Notifications notifications;

    @FXML
    private Menu recentMenu;

    @FXML
    private MenuItem quitItem;

    public FileMenuController(
            DocumentLoader loader,
            DocumentSaver saver,
            QuitGuard quitGuard,
            Dialogs dialogs,
            Forms forms,
            Settings settings,
            Notifications notifications) {
        this.loader = loader;
        this.saver = saver;
        this.quitGuard = quitGuard;
        this.dialogs = dialogs;
        this.forms = forms;
        this.settings = settings;
        this.notifications = notifications;
    }

    @FXML
    private void initialize() {
        if (OperatingSystem.MAC.isCurrent()) {
            // The system's own menu has Cmd+Q, which asks the window to close. With ours as well, it would ask twice.
            quitItem.setAccelerator(null);
        }
        settings.recentProperty().subscribe(files -> {
            recentMenu.setDisable(files.isEmpty());
            recentMenu.getItems().setAll(files.stream().map(this::recentItem).toList());
        });
    }

    @FXML
    private void refreshRecent() {
        settings.refreshRecent();
    }

    private MenuItem recentItem(String file) {
        MenuItem item = new MenuItem(file);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> loader.open(Path.of(file), 0));
        return item;
    }

    @FXML
    void open() {
        dialogs.chooseToOpen(text("open.title"), FileKind.INPUT).ifPresent(file -> loader.open(file, 0));
    }

    @FXML
    private void paste() {
        WindowController.openingOf(Clipboard.getSystemClipboard(), loader)
                .ifPresentOrElse(Runnable::run, () -> notifications.say(text("paste.empty")));
    }

    @FXML
    private void newDay() {
        loader.openNewDay();
    }

    @FXML
    private void newRandomDay() {
        forms.show("shell/random-day-form");
    }

    @FXML
    private void reload() {
        loader.reload();
    }

    @FXML
    private void save() {
        saver.save();
    }

    @FXML
    private void saveAs() {
        saver.saveAs();
    }

    @FXML
    private void quit() {
        quitGuard.quit();
    }
}
