package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.input.SourceText;
import garage.ui.dialogs.Answer;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.FileKind;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;

/** Saves the open text, one write at a time, and decides when it is safe to let the text go. */
public final class DocumentSaver {

    private final OpenDocument openDocument;
    private final Drafts drafts;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Dialogs dialogs;
    private final Settings settings;
    private final Queue<Runnable> waitingSaves = new ArrayDeque<>();
    private Runnable afterSaves = () -> {};
    private boolean writing;

    public DocumentSaver(
            OpenDocument openDocument,
            Drafts drafts,
            Jobs jobs,
            Notifications notifications,
            Dialogs dialogs,
            Settings settings) {
        this.drafts = drafts;
        this.openDocument = openDocument;
        this.jobs = jobs;
        this.notifications = notifications;
        this.dialogs = dialogs;
        this.settings = settings;
    }

    /** Runs an action that drops the text, once every save has ended and the edits are saved or given up. */
    public void whenSafe(Runnable action) {
        if (!isIdle()) {
            afterSaves = () -> whenSafe(action);
            return;
        }
        Document document = openDocument.document();
        switch (document.isEdited() ? dialogs.ask(Question.UNSAVED_EDITS, document.name()) : Answer.NO) {
            case YES -> save(document.text(), () -> whenSafe(action));
            case NO -> action.run();
            case CANCEL -> {}
        }
    }

    boolean isIdle() {
        return !writing && waitingSaves.isEmpty();
    }

    public void save() {
        SourceText text = openDocument.document().text();
        inTurn(() -> save(text, () -> {}));
    }

    public void saveAs() {
        SourceText text = openDocument.document().text();
        chooseFile().ifPresent(file -> inTurn(() -> write(file, text, Optional.empty(), () -> {})));
    }

    /** Runs the action once the saves before it have ended. */
    void inTurn(Runnable action) {
        waitingSaves.add(action);
        goOn();
    }

    private void goOn() {
        while (!writing && !waitingSaves.isEmpty()) {
            waitingSaves.remove().run();
        }
        if (!writing) {
            Runnable action = afterSaves;
            afterSaves = () -> {};
            action.run();
        }
    }

    private void save(SourceText text, Runnable saved) {
        Document document = openDocument.document();
        document.file()
                .ifPresentOrElse(
                        file -> write(file, text, Optional.of(document.saved()), saved), () -> saveAs(text, saved));
    }

    private void saveAs(SourceText text, Runnable saved) {
        chooseFile().ifPresent(file -> write(file, text, Optional.empty(), saved));
    }

    private Optional<Path> chooseFile() {
        Document document = openDocument.document();
        return dialogs.chooseToSave(text("save.title"), FileKind.INPUT, document.name(), document.file());
    }

    /** Asks first if the file no longer holds what is {@code expected}. */
    private void write(Path file, SourceText text, Optional<SourceText> expected, Runnable saved) {
        String name = Document.nameOf(file);
        writing = true;
        jobs.start(
                Job.Kind.REQUIRED,
                text("job.writing", name),
                job -> {
                    boolean mayWrite = expected.isEmpty()
                            || OnDisk.read(file)
                                    .filter(now -> now.comparedWith(expected.get()) != DiskState.CHANGED)
                                    .isPresent();
                    if (mayWrite) {
                        drafts.save(file, text);
                    }
                    return mayWrite;
                },
                (Boolean written) -> {
                    writing = false;
                    if (written) {
                        openDocument.markSaved(file, text);
                        settings.remember(file);
                        notifications.saved(text("save.done", name));
                        saved.run();
                    } else {
                        askAboutChange(file, text, saved);
                    }
                    goOn();
                },
                problem -> {
                    writing = false;
                    notifications.failToSave(text("write.failed", name), problem);
                    goOn();
                });
    }

    private void askAboutChange(Path file, SourceText text, Runnable saved) {
        switch (dialogs.ask(Question.CHANGED_ON_DISK, Document.nameOf(file))) {
            case YES -> write(file, text, Optional.empty(), saved);
            case NO -> saveAs(text, saved);
            case CANCEL -> {}
        }
    }
}
