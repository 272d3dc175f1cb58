package garage.ui.model;

import static garage.ui.text.Messages.text;

import garage.export.SafeFile;
import garage.input.Input;
import garage.input.InputFault;
import garage.input.SourceText;
import garage.input.StrictText;
import garage.simulation.Timeline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Changes to the open document's text, and saving them. */
public final class Editing {
    private final Workspace workspace;
    private final Jobs jobs;
    private final Notes notes;
    private final Dialogs dialogs;
    private final Settings settings;
    private @Nullable Job<?> reading;

    public Editing(Workspace workspace, Jobs jobs, Notes notes, Dialogs dialogs, Settings settings) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.notes = notes;
        this.dialogs = dialogs;
        this.settings = settings;
    }

    /** The text counts as changed at once; the lot follows when it has been read. */
    public void edit(String text) {
        replace(workspace.document().text().edited(text));
    }

    public void tidy() {
        if (workspace.contentsAreCurrent()) {
            Input input = workspace.contents().input();
            replace(SourceText.of(StrictText.of(input.days(), input.revenues().numbered())));
        }
    }

    private void replace(SourceText text) {
        Document edited = workspace.document().with(text);
        int day = workspace.contents().day();
        notes.clear();
        workspace.set(edited);
        stopReading();
        reading = jobs.start(
                text("job.reading", edited.name()),
                job -> Contents.read(edited, day, done -> job.report(done, text.size())),
                this::follow,
                problem -> {
                    if (problem instanceof InputFault fault) {
                        workspace.show(fault);
                    } else {
                        notes.fail(text("open.failed", edited.name()), problem);
                    }
                });
    }

    private void follow(Contents read) {
        Timeline shown = workspace.playback().timeline();
        // Typing a comment should not disturb the lot.
        Timeline timeline = read.timeline().day().equals(shown.day()) ? shown : read.timeline();
        workspace.show(
                new Contents(read.input(), read.day(), timeline, read.answer()),
                workspace.playback().step());
    }

    void stopReading() {
        jobs.cancel(reading);
    }

    /** Asks first if there are unsaved edits, and says whether the document may now be replaced. */
    public boolean mayClose() {
        if (!workspace.document().isEdited()) {
            return true;
        }
        return switch (dialogs.askAboutEdits(workspace.document().name())) {
            case SAVE -> save();
            case DISCARD -> true;
            case CANCEL -> false;
        };
    }

    public boolean save() {
        Document document = workspace.document();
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
        Document document = workspace.document();
        return dialogs.chooseToSave(text("save.title"), document.name(), document.file())
                .filter(this::write)
                .isPresent();
    }

    private boolean write(Path file) {
        SourceText text = workspace.document().text();
        try {
            SafeFile.write(file, out -> text.open().transferTo(out));
        } catch (IOException e) {
            notes.fail(text("write.failed", Document.nameOf(file)), e);
            return false;
        }
        workspace.set(Document.of(file, text));
        workspace.refreshAnswer();
        settings.remember(file);
        notes.succeed(text("save.done", Document.nameOf(file)));
        return true;
    }
}
