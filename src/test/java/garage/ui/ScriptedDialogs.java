package garage.ui;

import garage.ui.dialogs.Answer;
import garage.ui.dialogs.DialogService;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.Question;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Gives the answers that a test has set, and keeps what it was asked. */
public final class ScriptedDialogs implements DialogService {
    public final List<String> asked = new CopyOnWriteArrayList<>();
    public volatile Optional<Path> file = Optional.empty();
    public volatile String lastDetails = "";
    public volatile Answer answer = Answer.CANCEL;

    @Override
    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        return file;
    }

    @Override
    public Optional<Path> chooseToSave(String title, FileKind kind, String proposedName, Optional<Path> near) {
        asked.add("save " + proposedName);
        return file;
    }

    @Override
    public Answer ask(Question question, String subject, String details) {
        lastDetails = details;
        asked.add(question + " " + subject);
        return answer;
    }
}
