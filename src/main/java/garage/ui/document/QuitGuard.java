package garage.ui.document;

import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Closes the window only when that loses nothing, or the user has agreed to the loss. */
public final class QuitGuard {
    private final DocumentSaver saver;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Runnable close;

    public QuitGuard(DocumentSaver saver, Jobs jobs, Dialogs dialogs, Runnable close) {
        this.saver = saver;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.close = close;
    }

    public void quit() {
        // The system can ask a second time, or while another question is open.
        if (jobs.isDialogOpen()) {
            return;
        }
        List<Job> exports = exports();
        if (exports.isEmpty()) {
            closeDropping(exports);
            return;
        }
        switch (dialogs.ask(
                Question.RUNNING_EXPORT, exports.get(0).progressProperty().get().activity())) {
            case YES -> quitAfter(exports);
            case NO -> closeDropping(exports);
            case CANCEL -> {}
        }
    }

    /** An export that fails keeps the window open, so that its message can be read. */
    private void quitAfter(List<Job> exports) {
        Set<Job> left = new HashSet<>(exports);
        exports.forEach(export -> export.afterSuccess(() -> {
            left.remove(export);
            if (left.isEmpty()) {
                quit();
            }
        }));
    }

    private void closeDropping(List<Job> agreed) {
        saver.whenSafe(() -> {
            // Another export may have started while the edits were being saved.
            if (agreed.containsAll(exports())) {
                jobs.running().forEach(jobs::cancel);
                close.run();
            } else {
                quit();
            }
        });
    }

    private List<Job> exports() {
        return jobs.running().stream()
                .filter(job -> job.kind() == Job.Kind.EXPORT)
                .toList();
    }
}
