package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.check.trial.Excerpt;
import garage.export.SafeFile;
import garage.input.InputError;
import garage.input.SourceText;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps unsaved edits on disk, and offers those that a killed window left behind. */
public final class Drafts {
    private static final int LINES_SHOWN = 5;

    /** {@code asSaved} is its day before the edits, if it had one. */
    private record Found(DraftFile file, Document document, Optional<ParsedDocument> asSaved, String details) {}

    private final Path folder;
    private final Executor background;
    private final Consumer<IOException> cannotWrite;
    private volatile Document latest;

    // These are used in the background, under this object's lock.
    private @Nullable DraftFile own;
    private @Nullable Document written;
    private boolean closed;
    private boolean hasFailed;

    /** {@code cannotWrite} hears of the first draft that fails, in the background. */
    public Drafts(Path folder, OpenDocument openDocument, Executor background, Consumer<IOException> cannotWrite) {
        this.cannotWrite = cannotWrite;
        this.folder = folder;
        this.background = background;
        latest = openDocument.document();
        // Not a job: a draft must reach the disk even while a dialog is open.
        openDocument.stateProperty().subscribe((before, now) -> {
            latest = now.document();
            background.execute(this::store);
        });
        // A save of a text with no edits may change no state.
        openDocument.onOpenedOrSaved(() -> background.execute(this::store));
    }

    /** Says whether the disk is now up to date. */
    private synchronized boolean store() {
        return store(latest);
    }

    private boolean store(Document document) {
        if (closed || !document.isEdited()) {
            deleteOwn();
        } else if (!document.equals(written)) {
            try {
                own = own == null ? DraftFile.create(folder) : own;
                own.write(document);
                written = document;
            } catch (IOException e) {
                // Editing goes on, and the next change tries again.
                if (!hasFailed) {
                    cannotWrite.accept(e);
                }
                hasFailed = true;
                return false;
            }
        }
        return true;
    }

    /** Writes a file. While that is overwritten in place, a whole draft is on the disk, even of a text with no edits. */
    synchronized void save(Path file, SourceText text) throws IOException {
        Document open = latest;
        SafeFile.write(
                file,
                out -> text.open().transferTo(out),
                () -> store(
                        open.isEdited()
                                ? open
                                : new Document(open.name(), open.file(), text, SourceText.of(""), false)));
    }

    private void deleteOwn() {
        if (own != null) {
            own.delete();
        }
        own = null;
        written = null;
    }

    /** Asks about each draft that was left behind, until one is restored or the user puts them off. */
    public void offer(Jobs jobs, Dialogs dialogs, DocumentLoader loader) {
        jobs.start(
                Job.Kind.REQUIRED,
                text("job.drafts"),
                job -> claimNewest(),
                (Optional<Found> newest) -> newest.ifPresent(found -> {
                    switch (dialogs.ask(Question.DRAFT, found.document().name(), found.details())) {
                        case YES ->
                            loader.restore(
                                    found.document(),
                                    found.asSaved(),
                                    () -> background.execute(() -> takeOver(found.file())));
                        case NO -> {
                            found.file().delete();
                            // One that cannot be deleted would be asked about for ever.
                            if (!Files.exists(found.file().path())) {
                                offer(jobs, dialogs, loader);
                            }
                        }
                        case CANCEL -> found.file().release();
                    }
                }),
                problem -> {});
    }

    private synchronized Optional<Found> claimNewest() throws IOException {
        for (Path path : DraftFile.allIn(folder)) {
            // Closing a second channel to our own lock would lift it.
            Optional<DraftFile> file =
                    own != null && own.path().equals(path) ? Optional.empty() : DraftFile.claim(path);
            Optional<Document> document = file.flatMap(DraftFile::read);
            if (document.isPresent()) {
                return Optional.of(new Found(
                        file.orElseThrow(), document.get(), asSaved(document.get()), details(path, document.get())));
            }
            file.ifPresent(DraftFile::release);
        }
        return Optional.empty();
    }

    private static Optional<ParsedDocument> asSaved(Document draft) throws IOException {
        try {
            return Optional.of(ParsedDocument.read(draft.with(draft.saved()), 1, done -> {}));
        } catch (InputError e) {
            return e.unfinished().map(ParsedDocument::unfinished);
        }
    }

    private static String details(Path file, Document draft) {
        return text(
                "draft.details",
                draft.file().map(Path::getParent).map(Path::toString).orElse(text("draft.noFolder")),
                file.toFile().lastModified(),
                Excerpt.firstLines(draft.text().text(), LINES_SHOWN));
    }

    private void takeOver(DraftFile restored) {
        if (store()) {
            restored.delete();
        }
    }

    /** For a window that ends without asking: what is on disk stays for the next start. */
    public synchronized void release() {
        if (own != null) {
            own.release();
        }
    }

    /** The user has saved the edits or given them up. */
    public synchronized void close() {
        closed = true;
        deleteOwn();
    }
}
