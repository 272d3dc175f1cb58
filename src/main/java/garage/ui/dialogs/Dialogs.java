package garage.ui.dialogs;

import garage.ui.jobs.Jobs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** How the features ask the user. No job's result arrives while a dialog is open. */
public final class Dialogs {
    private final DialogService service;
    private final Jobs jobs;

    public Dialogs(DialogService service, Jobs jobs) {
        this.service = service;
        this.jobs = jobs;
    }

    public Optional<Path> chooseToOpen(String title, FileKind kind) {
        return jobs.holdDuring(() -> service.chooseToOpen(title, kind));
    }

    /** Adds the extension where the kind of file needs one. */
    public Optional<Path> chooseToSave(String title, FileKind kind, String proposedName, Optional<Path> near) {
        while (true) {
            Optional<Path> typed = jobs.holdDuring(() -> service.chooseToSave(title, kind, proposedName, near));
            Optional<Path> file = typed.map(kind::complete);
            // The system has asked about replacing a file only under the name as it was typed.
            if (file.equals(typed) || !Files.exists(file.orElseThrow())) {
                return file;
            }
            Answer answer =
                    ask(Question.FILE_EXISTS, String.valueOf(file.orElseThrow().getFileName()));
            if (answer != Answer.NO) {
                return answer == Answer.YES ? file : Optional.empty();
            }
        }
    }

    public Answer ask(Question question, String subject) {
        return ask(question, subject, "");
    }

    public Answer ask(Question question, String subject, String details) {
        return jobs.holdDuring(() -> service.ask(question, subject, details));
    }
}
