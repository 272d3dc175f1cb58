package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.simulation.Limits;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.Form;
import garage.ui.document.DocumentEditor;
import garage.ui.document.DocumentLoader;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongSupplier;
import javafx.fxml.FXML;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Opening and saving inputs. */
public final class FileMenuController {
    private final Stage stage;
    private final DocumentLoader loader;
    private final DocumentEditor editor;
    private final DialogService dialogs;
    private final Settings settings;
    private final Notifications notifications;

    @FXML
    private Menu recentMenu;

    public FileMenuController(
            Stage stage,
            DocumentLoader loader,
            DocumentEditor editor,
            DialogService dialogs,
            Settings settings,
            Notifications notifications) {
        this.stage = stage;
        this.loader = loader;
        this.editor = editor;
        this.dialogs = dialogs;
        this.settings = settings;
        this.notifications = notifications;
    }

    @FXML
    private void initialize() {
        settings.recent.subscribe(files -> {
            recentMenu.setDisable(files.isEmpty());
            recentMenu.getItems().setAll(files.stream().map(this::recentItem).toList());
        });
    }

    private MenuItem recentItem(Path file) {
        MenuItem item = new MenuItem(file.toString());
        item.setMnemonicParsing(false);
        item.setOnAction(event -> loader.open(file, 0));
        return item;
    }

    @FXML
    void open() {
        dialogs.chooseToOpen(text("open.title")).ifPresent(file -> loader.open(file, 0));
    }

    @FXML
    private void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        if (clipboard.hasFiles() && !clipboard.getFiles().isEmpty()) {
            loader.open(clipboard.getFiles().get(0).toPath(), 0);
        } else if (clipboard.hasString()) {
            loader.paste(clipboard.getString());
        } else {
            notifications.say(text("paste.empty"));
        }
    }

    @FXML
    private void newRandomDay() {
        Form form = new Form(stage, text("random.title"), text("random.action"));
        LongSupplier spaces = form.number(text("random.spaces"), 12, 1, Limits.GARAGE.spaces());
        LongSupplier cars = form.number(text("random.cars"), 40, 1, Limits.GARAGE.cars());
        ChoiceBox<String> pattern = new ChoiceBox<>();
        Arrays.stream(Traffic.values())
                .map(traffic -> text("pattern." + traffic.label()))
                .forEach(pattern.getItems()::add);
        pattern.getSelectionModel().selectFirst();
        form.add(text("random.pattern"), pattern);
        LongSupplier seed = form.number(text("random.seed"), DayGenerator.freshSeed(), 0, Long.MAX_VALUE);
        form.show(() -> loader.openRandom(
                (int) spaces.getAsLong(),
                (int) cars.getAsLong(),
                Traffic.values()[pattern.getSelectionModel().getSelectedIndex()],
                seed.getAsLong()));
    }

    @FXML
    private void reload() {
        loader.reload();
    }

    @FXML
    private void save() {
        editor.save();
    }

    @FXML
    private void saveAs() {
        editor.saveAs();
    }

    @FXML
    private void quit() {
        stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
    }
}
