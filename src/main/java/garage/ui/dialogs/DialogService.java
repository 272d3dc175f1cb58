package garage.ui.dialogs;

import java.nio.file.Path;
import java.util.Optional;

/** The questions that the model asks the user. */
public interface DialogService {
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    Optional<Path> chooseToOpen(String title);

    /** Starts beside {@code near} if there is one. */
    Optional<Path> chooseToSave(String title, String proposedName, Optional<Path> near);

    Unsaved askAboutEdits(String name);

    boolean confirmOverwrite(String name);
}
