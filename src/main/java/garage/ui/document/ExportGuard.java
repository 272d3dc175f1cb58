package garage.ui.document;

import garage.ui.dialogs.Answer;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Jobs;
import java.util.concurrent.Executor;

/** Lets a result leave the window only if its text is what the file holds, or the user knows that it is not. */
public final class ExportGuard {
    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final FileWatch watch;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Executor afterPainting;
    /** Of several commands that are given before any can go on, the last one counts. */
    private int commands;

    /** JavaFX paints nothing behind a file dialog that a job opens, so a new text is painted first. */
    public ExportGuard(
            OpenDocument openDocument,
            DocumentLoader loader,
            FileWatch watch,
            Jobs jobs,
            Dialogs dialogs,
            Executor afterPainting) {
        this.openDocument = openDocument;
        this.loader = loader;
        this.watch = watch;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.afterPainting = afterPainting;
    }

    /** Waits for a load that is running, and exports nothing if that load fails. */
    public void whenCurrent(Runnable export) {
        // A quick second press can reach the window while the first one's dialog is opening.
        if (jobs.isDialogOpen()) {
            return;
        }
        int command = ++commands;
        int serial = openDocument.serial();
        if (loader.isLoading()) {
            loader.afterLoading(() -> {
                if (loader.isLoading()) {
                    whenCurrent(export);
                } else if (serial != openDocument.serial()) {
                    afterPainting.execute(() -> {
                        if (command == commands) {
                            whenCurrent(export);
                        }
                    });
                }
            });
        } else if (openDocument.document().isEdited()
                || openDocument.document().file().isEmpty()) {
            export.run();
        } else {
            watch.lookThen(() -> {
                if (command == commands && serial == openDocument.serial()) {
                    askIfChanged(export);
                }
            });
        }
    }

    private void askIfChanged(Runnable export) {
        boolean isChanged = openDocument.diskStateProperty().get() == DiskState.CHANGED;
        switch (isChanged
                ? dialogs.ask(
                        Question.EXPORT_OF_CHANGED, openDocument.document().name())
                : Answer.NO) {
            case YES -> {
                loader.reloadOpenFile();
                if (loader.isLoading()) {
                    whenCurrent(export);
                }
            }
            case NO -> export.run();
            case CANCEL -> {}
        }
    }
}
