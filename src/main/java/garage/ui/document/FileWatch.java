package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.input.AnswerFiles;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the open file's {@link DiskState}, and tells of each change once. It never reloads by itself. */
public final class FileWatch {
    /** Up to this size a file is simply read, since two writes can get the same time. */
    private static final long SMALL_BYTES = 1 << 20;

    private record Stamp(long size, long time) {
        static Stamp of(File file) {
            return new Stamp(file.length(), file.lastModified());
        }
    }

    /** The stamps are the file's and then its answer files'. */
    private record Sight(List<Stamp> stamps, OnDisk content) {}

    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final DocumentSaver saver;
    private final Jobs jobs;
    private final Notifications notifications;
    private Sight last;
    private @Nullable Job looking;
    private Optional<Runnable> waiting = Optional.empty();
    /** A load that was running at the last look may have read its file before that. */
    private boolean lookedDuringALoad;

    public FileWatch(
            OpenDocument openDocument,
            DocumentLoader loader,
            DocumentSaver saver,
            Jobs jobs,
            Notifications notifications) {
        this.openDocument = openDocument;
        this.loader = loader;
        this.saver = saver;
        this.jobs = jobs;
        this.notifications = notifications;
        last = asSaved();
        loader.failure().onFailed(this::look);
        openDocument.onOpenedOrSaved(() -> {
            last = asSaved();
            notifications.tellOfTheFile(Optional.empty());
            if (lookedDuringALoad
                    || jobs.isRunning(looking)
                    || loader.failure().remembered().isPresent()) {
                look();
            }
        });
    }

    private Sight asSaved() {
        return new Sight(List.of(), OnDisk.of(openDocument.document().saved()));
    }

    /** Looks at the content, whatever the size and time say. The action takes the place of one that is still waiting. */
    void lookThen(Runnable action) {
        waiting = Optional.of(action);
        look();
    }

    /** For when the user comes back to the window. */
    public void look() {
        Document document = openDocument.document();
        Optional<Runnable> action = waiting;
        jobs.cancel(looking);
        lookedDuringALoad = loader.isLoading();
        loader.failure().look();
        waiting = action.filter(unused -> document.file().isPresent());
        Sight before = action.isPresent() ? new Sight(List.of(), last.content()) : last;
        document.file().ifPresent(file -> {
            looking = jobs.start(
                    Job.Kind.OPTIONAL,
                    text("job.looking", document.name()),
                    job -> see(file, before),
                    this::finish,
                    problem -> finish(Optional.empty()));
            looking.afterCancel(() -> waiting = Optional.empty());
        });
    }

    /** Empty if there is nothing new to see. */
    private static Optional<Sight> see(Path file, Sight before) {
        List<Stamp> stamps = Stream.concat(Stream.of(file), AnswerFiles.of(file).stream())
                .map(each -> Stamp.of(each.toFile()))
                .toList();
        if (stamps.equals(before.stamps()) && stamps.stream().anyMatch(stamp -> stamp.size() > SMALL_BYTES)) {
            return Optional.empty();
        }
        // An equal text is not kept twice.
        return OnDisk.read(file).map(now -> new Sight(stamps, now.equals(before.content()) ? before.content() : now));
    }

    private void finish(Optional<Sight> sight) {
        if (!saver.isIdle()) {
            saver.inTurn(this::look);
            return;
        }
        sight.ifPresent(this::tell);
        Optional<Runnable> action = waiting;
        waiting = Optional.empty();
        action.ifPresent(Runnable::run);
        // Last, because under the action's dialog the job would seem never to end.
        sight.ifPresent(unused -> openDocument.compareAnswerFile());
    }

    private void tell(Sight now) {
        DiskState state = now.content().comparedWith(openDocument.document().saved());
        if (!now.content().equals(last.content())) {
            notifications.tellOfTheFile(noteOf(state));
        }
        last = now;
        openDocument.markSeen(state);
    }

    private Optional<Notification> noteOf(DiskState state) {
        String name = openDocument.document().name();
        return switch (state) {
            case AS_READ -> Optional.empty();
            case GONE ->
                Optional.of(
                        new Notification(Notification.Tone.WARNING, text("file.gone", name), text("file.gone.detail")));
            case CHANGED ->
                Optional.of(new Notification(
                                Notification.Tone.WARNING, text("file.changed", name), text("file.changed.detail"))
                        .with(text("menu.file.reload"), loader::reloadOpenFile));
        };
    }
}
