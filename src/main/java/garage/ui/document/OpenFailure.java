package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.ui.document.DocumentLoader.Request;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tells why an input did not open. If it is a text file, it is remembered until another document opens or the user edits, and what
 * is told of it follows the disk.
 */
final class OpenFailure {
    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final Jobs jobs;
    private final Notifications notifications;
    private Optional<Request> remembered = Optional.empty();
    private OnDisk seen = OnDisk.NOTHING;
    private Optional<Notification> told = Optional.empty();
    private @Nullable Job looking;
    private Runnable failed = () -> {};

    OpenFailure(OpenDocument openDocument, DocumentLoader loader, Jobs jobs, Notifications notifications) {
        this.openDocument = openDocument;
        this.loader = loader;
        this.jobs = jobs;
        this.notifications = notifications;
        openDocument.stateProperty().subscribe((before, now) -> {
            if (!before.document().text().equals(now.document().text())) {
                forget();
            }
        });
    }

    void onFailed(Runnable action) {
        failed = action;
    }

    Optional<Request> remembered() {
        return remembered;
    }

    void forget() {
        jobs.cancel(looking);
        remembered = Optional.empty();
    }

    void invalid(Request request, DocumentState.Invalid state) {
        tell(request, state);
        failed.run();
    }

    void unreadable(Request request, Throwable problem) {
        tell(request, OnDisk.NOTHING, errorOf(request, problem));
        failed.run();
    }

    private void tell(Request request, DocumentState.Invalid state) {
        tell(request, OnDisk.of(state.document().text()), errorOf(request, state));
        if (!state.document().text().isText()) {
            seen = OnDisk.NOTHING;
            forget();
        }
    }

    private void tell(Request request, OnDisk content, Notification note) {
        notifications.show(note);
        if (request.file().isPresent()) {
            jobs.cancel(looking);
            remembered = Optional.of(request);
            seen = content;
            told = Optional.of(note);
        }
    }

    /** If the file has changed, it is tried without being opened. */
    void look() {
        OnDisk before = seen;
        jobs.cancel(looking);
        remembered.ifPresent(request -> looking = jobs.start(
                Job.Kind.OPTIONAL,
                text("job.looking", request.name()),
                job -> request.file().flatMap(OnDisk::read).filter(now -> !now.equals(before)),
                (Optional<OnDisk> changed) -> changed.ifPresent(now -> tryAgain(request, now)),
                problem -> {}));
    }

    private void tryAgain(Request request, OnDisk now) {
        ParsedDocument shown = openDocument.state().shown();
        looking = jobs.start(
                Job.Kind.OPTIONAL,
                text("job.looking", request.name()),
                job -> request.read(shown, false, job),
                (DocumentState state) -> {
                    OnDisk content = OnDisk.of(state.document().text());
                    if (state instanceof DocumentState.Invalid invalid) {
                        tell(request, invalid);
                    } else if (request.file().equals(openDocument.document().file())) {
                        // The open file has a banner of its own.
                        told.ifPresent(notifications::dismiss);
                        forget();
                    } else {
                        tell(request, content, offerOf(request));
                    }
                },
                problem -> tell(request, now, errorOf(request, problem)));
    }

    private Notification offerOf(Request request) {
        return new Notification(
                        Notification.Tone.WARNING, text("open.repaired", request.name()), text("open.repaired.detail"))
                .with(text("open.repaired.open"), () -> loader.open(request));
    }

    private static Notification errorOf(Request request, Throwable problem) {
        return new Notification(
                Notification.Tone.FAILURE, text("open.failed", request.name()), Notifications.describe(problem));
    }

    private Notification errorOf(Request request, DocumentState.Invalid state) {
        Document document = state.document();
        Notification error =
                new Notification(Notification.Tone.FAILURE, text("open.failed", document.name()), state.error());
        return state.canBeEdited()
                ? error.with(text("open.edit", state.line()), () -> loader.openToEdit(request, document))
                : error;
    }
}
