package garage.ui.dialogs;

import java.nio.file.Path;
import java.util.Optional;

/** The system's own dialogs. Features reach them through {@link Dialogs}. */
public interface DialogService {
    Optional<Path> chooseToOpen(String title, FileKind kind);

    /** Starts beside {@code near} if there is one. */
    Optional<Path> chooseToSave(String title, FileKind kind, String proposedName, Optional<Path> near);

    /** {@code details} go under the question, and may be empty. */
    Answer ask(Question question, String subject, String details);
}
