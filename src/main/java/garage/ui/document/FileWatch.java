package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.input.SourceText;
import garage.input.StoredAnswer;
import garage.system.OrdinaryFile;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells when the open file no longer holds what was read or saved, once for each change. It never reloads by itself. */
public final class FileWatch {
    /** Up to this size a file is simply read, since two writes can get the same time. */
    private static final long SMALL_BYTES = 1 << 20;

    private record Stamp(long size, long time) {
        static Stamp of(File file) {
            return new Stamp(file.length(), file.lastModified());
        }
    }

    /** The stamps are the file's and then its answer files'. {@code content} is empty if the file is gone. */
    private record Sight(List<Stamp> stamps, Optional<SourceText> content) {}

    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final DocumentSaver saver;
    private final Jobs jobs;
    private final Notifications notifications;
    private Sight last;
    private @Nullable Job looking;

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
        openDocument.onOpenedOrSaved(() -> {
            jobs.cancel(looking);
            last = asSaved();
            notifications.tellOfTheFile(Optional.empty());
        });
    }

    private Sight asSaved() {
        return new Sight(List.of(), Optional.of(openDocument.document().saved()));
    }

    /** For when the user comes back to the window. A file that cannot be read just now may well be unchanged. */
    public void look() {
        Document document = openDocument.document();
        Sight before = last;
        jobs.cancel(looking);
        document.file()
                .ifPresent(file -> looking = jobs.start(
                        Job.Kind.OPTIONAL,
                        text("job.looking", document.name()),
                        job -> see(file, before),
                        (Optional<Sight> sight) ->
                                sight.filter(seen -> saver.isIdle()).ifPresent(this::tell),
                        problem -> {}));
    }

    /** Empty if there is nothing new to see. */
    private static Optional<Sight> see(Path file, Sight before) throws IOException {
        List<Stamp> stamps = Stream.concat(
                        Stream.of(file),
                        StoredAnswer.namesFor(Document.nameOf(file)).stream().map(file::resolveSibling))
                .map(each -> Stamp.of(each.toFile()))
                .toList();
        if (Files.notExists(file) || Files.isDirectory(file)) {
            return Optional.of(new Sight(stamps, Optional.empty()));
        }
        boolean isLarge = stamps.stream().anyMatch(stamp -> stamp.size() > SMALL_BYTES);
        // A pipe can be read only once.
        if (!OrdinaryFile.isAt(file) || (isLarge && stamps.equals(before.stamps()))) {
            return Optional.empty();
        }
        Optional<SourceText> content = Optional.of(SourceText.read(file));
        // An equal text is not kept twice.
        return Optional.of(new Sight(stamps, content.equals(before.content()) ? before.content() : content));
    }

    private void tell(Sight now) {
        if (!now.content().equals(last.content())) {
            notifications.tellOfTheFile(
                    now.content().equals(asSaved().content()) ? Optional.empty() : Optional.of(noteOf(now)));
        }
        last = now;
        openDocument.compareAnswerFile();
    }

    private Notification noteOf(Sight now) {
        String name = openDocument.document().name();
        return now.content().isEmpty()
                ? new Notification(Notification.Tone.WARNING, text("file.gone", name), text("file.gone.detail"))
                : new Notification(Notification.Tone.WARNING, text("file.changed", name), text("file.changed.detail"))
                        .with(text("menu.file.reload"), loader::reload);
    }
}
