package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.dialogs.DialogService;
import garage.ui.settings.Settings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The real dialogs. File dialogs start in the folder used last. */
public final class SystemDialogs implements DialogService {
    private final Stage owner;
    private final Settings settings;

    public SystemDialogs(Stage owner, Settings settings) {
        this.owner = owner;
        this.settings = settings;
    }

    @Override
    public Optional<Path> chooseToOpen(String title) {
        return chosen(chooser(title, Optional.empty()).showOpenDialog(owner));
    }

    @Override
    public Optional<Path> chooseToSave(String title, String proposedName, Optional<Path> near) {
        FileChooser chooser = chooser(title, near);
        chooser.setInitialFileName(proposedName);
        return chosen(chooser.showSaveDialog(owner));
    }

    private FileChooser chooser(String title, Optional<Path> near) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        Path folder = near.map(Path::getParent).orElse(settings.folder.get());
        if (Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    private Optional<Path> chosen(@Nullable File file) {
        Optional<Path> path = Optional.ofNullable(file).map(File::toPath);
        path.ifPresent(settings::rememberFolderOf);
        return path;
    }

    @Override
    public Unsaved askAboutEdits(String name) {
        ButtonType save = new ButtonType(text("unsaved.save"), ButtonBar.ButtonData.YES);
        ButtonType discard = new ButtonType(text("unsaved.discard"), ButtonBar.ButtonData.NO);
        ButtonType answer = ask(text("unsaved.question", name), save, discard, ButtonType.CANCEL);
        return answer == save ? Unsaved.SAVE : answer == discard ? Unsaved.DISCARD : Unsaved.CANCEL;
    }

    @Override
    public boolean confirmOverwrite(String name) {
        ButtonType overwrite = new ButtonType(text("changed.overwrite"), ButtonBar.ButtonData.OTHER);
        return ask(text("changed.question", name), overwrite, ButtonType.CANCEL) == overwrite;
    }

    private ButtonType ask(String question, ButtonType... answers) {
        Alert alert = new Alert(Alert.AlertType.NONE, question, answers);
        alert.initOwner(owner);
        alert.setTitle(text("question.title"));
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert.showAndWait().orElse(ButtonType.CANCEL);
    }
}
