package garage.ui.jobs;

import static garage.ui.text.Messages.text;

import garage.export.FileProblem;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.fxml.LoadException;

/** What the window has to tell: a line in the status bar, the latest message, a failed save, and a change to the open file. */
public final class Notifications {
    private final StringProperty status = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Notification>> banner = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notification>> failedSave = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Notification>> fileNote = new SimpleObjectProperty<>(Optional.empty());

    /** The line is shown for a few seconds. */
    public void say(String line) {
        // Said again, it gets its whole time again.
        status.set("");
        status.set(line);
    }

    /** Reports a job done, which outdates an earlier failure. */
    public void succeed(String line) {
        banner.set(banner.get()
                .filter(note -> note.tone() != Notification.Tone.FAILURE
                        || note.remedy().isPresent()));
        say(line);
    }

    public void show(Notification note) {
        status.set("");
        banner.set(Optional.of(note));
    }

    public void fail(String title, String reason) {
        show(new Notification(Notification.Tone.FAILURE, title, reason));
    }

    public void fail(String title, Throwable problem) {
        fail(title, describe(problem));
    }

    /** The message stays until it is dismissed or a save works. */
    public void failToSave(String title, Throwable problem) {
        status.set("");
        failedSave.set(Optional.of(new Notification(Notification.Tone.FAILURE, title, describe(problem))));
    }

    public void saved(String line) {
        failedSave.set(Optional.empty());
        succeed(line);
    }

    /** The message stays until it is dismissed or no longer true. */
    public void tellOfTheFile(Optional<Notification> note) {
        fileNote.set(note);
    }

    public void dismiss(Notification note) {
        Stream.of(failedSave, fileNote, banner)
                .filter(shown -> shown.get().equals(Optional.of(note)))
                .findFirst()
                .ifPresent(shown -> shown.set(Optional.empty()));
    }

    /** Reflection, FXML and futures wrap what went wrong, and only the wrapped problem means anything to a user. */
    public static String describe(Throwable problem) {
        if (problem instanceof IOException failure && !(problem instanceof LoadException)) {
            return FileProblem.describe(failure);
        }
        if (problem instanceof InvalidPathException name) {
            return FileProblem.describe(name);
        }
        if (problem instanceof OutOfMemoryError) {
            return text("problem.memory");
        }
        return problem.getCause() == null ? text("problem.internal", problem) : describe(problem.getCause());
    }

    public void clear() {
        status.set("");
        banner.set(Optional.empty());
    }

    public ReadOnlyStringProperty statusProperty() {
        return status;
    }

    public ReadOnlyObjectProperty<Optional<Notification>> bannerProperty() {
        return banner;
    }

    public ReadOnlyObjectProperty<Optional<Notification>> fileNoteProperty() {
        return fileNote;
    }

    public ReadOnlyObjectProperty<Optional<Notification>> failedSaveProperty() {
        return failedSave;
    }
}
