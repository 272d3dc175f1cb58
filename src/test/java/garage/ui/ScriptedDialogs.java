package garage.ui;

import garage.ui.dialogs.DialogService;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Gives the answers that a test has set, and keeps what it was asked. */
final class ScriptedDialogs implements DialogService {
    final List<String> asked = new CopyOnWriteArrayList<>();
    volatile Optional<Path> file = Optional.empty();
    volatile Unsaved aboutEdits = Unsaved.CANCEL;

    @Override
    public Optional<Path> chooseToOpen(String title) {
        return file;
    }

    @Override
    public Optional<Path> chooseToSave(String title, String proposedName, Optional<Path> near) {
        asked.add("save " + proposedName);
        return file;
    }

    @Override
    public Unsaved askAboutEdits(String name) {
        asked.add("edits " + name);
        return aboutEdits;
    }

    @Override
    public boolean confirmOverwrite(String name) {
        asked.add("overwrite " + name);
        return false;
    }
}
