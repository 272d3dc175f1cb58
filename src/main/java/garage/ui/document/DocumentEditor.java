package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.export.SafeFile;
import garage.input.Input;
import garage.input.InputFault;
import garage.input.SourceText;
import garage.input.StrictText;
import garage.simulation.Timeline;
import garage.ui.dialogs.DialogService;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Changes to the open document's text, and saving them. */
public final class DocumentEditor {
    private final OpenDocument openDocument;
    private final Jobs jobs;
    private final Notifications notifications;
    private final DialogService dialogs;
    private final Settings settings;
    private @Nullable Job<?> reading;

    public DocumentEditor(
            OpenDocument openDocument,
            Jobs jobs,
            Notifications notifications,
            DialogService dialogs,
            Settings settings) {
        this.openDocument = openDocument;
        this.jobs = jobs;
        this.notifications = notifications;
        this.dialogs = dialogs;
        this.settings = settings;
    }

    /** The text counts as changed at once; the lot follows when it has been read. */
    public void edit(String text) {
        replace(openDocument.document().text().edited(text));
    }

    public void tidy() {
        if (openDocument.contentsAreCurrent()) {
            Input input = openDocument.contents().input();
            replace(SourceText.of(StrictText.of(input.days(), input.revenues().numbered())));
        }
    }

    private void replace(SourceText text) {
        Document edited = openDocument.document().with(text);
        int day = openDocument.contents().day();
        notifications.clear();
        openDocument.set(edited);
        stopReading();
        reading = jobs.start(
                text("job.reading", edited.name()),
                job -> ParsedDocument.read(edited, day, done -> job.report(done, text.size())),
                this::follow,
                problem -> {
                    if (problem instanceof InputFault fault) {
                        openDocument.show(fault);
                    } else {
                        notifications.fail(text("open.failed", edited.name()), problem);
                    }
                });
    }

    private void follow(ParsedDocument read) {
        Timeline shown = openDocument.playback().timeline();
        // Typing a comment should not disturb the lot.
        Timeline timeline = read.timeline().day().equals(shown.day()) ? shown : read.timeline();
        openDocument.show(
                new ParsedDocument(read.input(), read.day(), timeline, read.answer()),
                openDocument.playback().step());
    }

    void stopReading() {
        jobs.cancel(reading);
    }

    /** Asks first if there are unsaved edits, and says whether the document may now be replaced. */
    public boolean mayClose() {
        if (!openDocument.document().isEdited()) {
            return true;
        }
        return switch (dialogs.askAboutEdits(openDocument.document().name())) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    public boolean save() {
        Document document = openDocument.document();
        if (document.file().isEmpty()) {
            return saveAs();
        }
        Path file = document.file().get();
        return (!changedOnDisk(file, document.saved()) || dialogs.confirmOverwrite(document.name())) && write(file);
    }

    private static boolean changedOnDisk(Path file, SourceText saved) {
        try {
            return !SourceText.read(file).sameAs(saved);
        } catch (IOException e) {
            return Files.exists(file);
        }
    }

    public boolean saveAs() {
        Document document = openDocument.document();
        return dialogs.chooseToSave(text("save.title"), document.name(), document.file())
                .filter(this::write)
                .isPresent();
    }

    private boolean write(Path file) {
        SourceText text = openDocument.document().text();
        try {
            SafeFile.write(file, out -> text.open().transferTo(out));
        } catch (IOException e) {
            notifications.fail(text("write.failed", Document.nameOf(file)), e);
            return false;
        }
        openDocument.set(Document.of(file, text));
        openDocument.refreshAnswer();
        settings.remember(file);
        notifications.succeed(text("save.done", Document.nameOf(file)));
        return true;
    }
}
