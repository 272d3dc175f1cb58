package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.dialogs.Answer;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.DialogWindows;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.OwnerSize;
import garage.ui.dialogs.Question;
import garage.ui.settings.Settings;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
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
    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        FileChooser chooser = openChooser(title, kind);
        return show(chooser, Optional.empty(), chooser::showOpenDialog);
    }

    /** The first filter is the one in use. An input may have any name, so its dialog starts by hiding none. */
    static FileChooser openChooser(String title, FileKind kind) {
        FileChooser chooser = chooser(title);
        chooser.getExtensionFilters().add(filterOf(kind));
        chooser.getExtensionFilters()
                .add(
                        kind == FileKind.INPUT ? 0 : 1,
                        new FileChooser.ExtensionFilter(text("files.all"), GtkNames.NEEDED ? "*" : "*.*"));
        return chooser;
    }

    @Override
    public Optional<Path> chooseToSave(String title, FileKind kind, String proposedName, Optional<Path> near) {
        FileChooser chooser = saveChooser(title, kind, proposedName);
        return show(chooser, near, chooser::showSaveDialog);
    }

    /** Windows and macOS force a filter's extension on the name, and for "*.*" macOS cuts it off; so any name means no filter. */
    static FileChooser saveChooser(String title, FileKind kind, String proposedName) {
        FileChooser chooser = chooser(title);
        chooser.setInitialFileName(GtkNames.safe(proposedName));
        if (!kind.takesAnyName()) {
            chooser.getExtensionFilters().add(filterOf(kind));
        }
        return chooser;
    }

    private static FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        return chooser;
    }

    private static FileChooser.ExtensionFilter filterOf(FileKind kind) {
        return new FileChooser.ExtensionFilter(kind.label(), kind.patterns());
    }

    private Optional<Path> show(FileChooser chooser, Optional<Path> near, Function<Window, @Nullable File> dialog) {
        Optional<Path> chosen = GtkNames.chooseIn(near.map(Path::getParent).orElse(settings.folder.get()), folder -> {
            chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
            Runnable release = OwnerSize.keep();
            try {
                return Optional.ofNullable(dialog.apply(owner)).map(File::toPath);
            } finally {
                release.run();
            }
        });
        chosen.ifPresent(settings::rememberFolderOf);
        return chosen;
    }

    @Override
    public Answer ask(Question question, String subject, String details) {
        Map<ButtonType, Answer> answers = new LinkedHashMap<>();
        for (Answer answer : Answer.values()) {
            answers.put(new ButtonType(question.label(answer), role(answer)), answer);
        }
        Alert alert = new Alert(
                Alert.AlertType.NONE,
                (question.wording(subject) + "\n\n" + details).strip(),
                answers.keySet().toArray(ButtonType[]::new));
        DialogWindows.attach(alert, owner);
        alert.setTitle(text("question.title"));
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        answers.forEach((type, answer) -> {
            Button button = (Button) alert.getDialogPane().lookupButton(type);
            ButtonBar.setButtonUniformSize(button, false);
            button.setDefaultButton(answer == question.usual());
            if (button.isDefaultButton()) {
                // Enter presses the focused button, whichever one is the default.
                alert.setOnShown(event -> Platform.runLater(button::requestFocus));
            }
        });
        return alert.showAndWait().map(answers::get).orElse(Answer.CANCEL);
    }

    private static ButtonBar.ButtonData role(Answer answer) {
        return switch (answer) {
            case YES -> ButtonBar.ButtonData.YES;
            case NO -> ButtonBar.ButtonData.NO;
            case CANCEL -> ButtonBar.ButtonData.CANCEL_CLOSE;
        };
    }
}
