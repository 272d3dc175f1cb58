package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.check.language.Languages;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.InputError;
import garage.input.Sample;
import garage.input.SourceText;
import garage.input.strict.StrictText;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways to open an input. Each loads in the background, and a failure leaves the current day as it was. */
public final class DocumentLoader {
    /** {@code shown} runs once the document is open. */
    public record Request(String name, Callable<Document> source, int day, int step, Runnable shown) {}

    private final OpenDocument openDocument;
    private final DocumentSaver saver;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Settings settings;
    private final Runnable showEditor;
    private final Consumer<Path> offerCheck;
    private @Nullable Job loading;

    public DocumentLoader(
            OpenDocument openDocument,
            DocumentSaver saver,
            Jobs jobs,
            Notifications notifications,
            Settings settings,
            Runnable showEditor,
            Consumer<Path> offerCheck) {
        this.openDocument = openDocument;
        this.saver = saver;
        this.jobs = jobs;
        this.notifications = notifications;
        this.settings = settings;
        this.showEditor = showEditor;
        this.offerCheck = offerCheck;
    }

    public void open(Path file, int step) {
        open(file, step, () -> {});
    }

    /** A solution's source is no input, and is offered for a check. */
    private void open(Path file, int step, Runnable shown) {
        if (Languages.isSource(file)) {
            offerCheck.accept(file.toAbsolutePath());
        } else {
            open(file.toAbsolutePath(), 1, step, shown);
        }
    }

    /** For files that were dropped or pasted together. */
    public void openOneOf(List<Path> files) {
        if (files.size() == 1) {
            open(files.get(0), 0);
            return;
        }
        jobs.cancel(loading);
        loading = jobs.start(
                Job.Kind.OPTIONAL,
                text("job.choosing"),
                job -> DroppedFiles.choose(files),
                (Path file) ->
                        open(file, 0, () -> notifications.say(text("open.oneOf", Document.nameOf(file), files.size()))),
                problem -> notifications.fail(text("problem.title"), problem));
    }

    private void open(Path file, int day, int step, Runnable shown) {
        open(new Request(Document.nameOf(file), () -> Document.of(file, SourceText.read(file)), day, step, shown));
    }

    public void open(Sample sample) {
        open(sample.stem(), () -> Document.of(sample));
    }

    private void open(String name, Callable<Document> source) {
        open(new Request(name, source, 1, 0, () -> {}));
    }

    public void open(Request request) {
        saver.whenSafe(() -> load(request, this::open));
    }

    /**
     * For a document that the user is not waiting for: a question could meet a key meant for the editor. Only the user may
     * drop a text that is in no file, so this gives way to one.
     */
    public void openUnasked(Request request, Runnable givenWay) {
        Document current = openDocument.document();
        jobs.start(
                Job.Kind.OPTIONAL,
                text("job.reading", request.name()),
                job -> current.isOurs()
                        || (current.file().isPresent()
                                && SourceText.read(current.file().get()).equals(current.text())),
                (Boolean isKept) -> {
                    if (isKept
                            && openDocument.document().equals(current)
                            && saver.isIdle()
                            && !jobs.isRunning(loading)) {
                        load(request, again -> openUnasked(again, givenWay));
                    } else {
                        givenWay.run();
                    }
                },
                problem -> givenWay.run());
    }

    public void paste(String text) {
        String name = text("name.pasted");
        open(name, () -> Document.of(name, SourceText.of(SourceText.withShortLines(text))));
    }

    public void openRandom(int spaces, int cars, Traffic traffic, long seed) {
        String name = traffic.label() + "-" + spaces + "x" + cars + "-seed" + seed + ".in";
        open(
                name,
                () -> Document.of(
                        name, SourceText.of(StrictText.of(new DayGenerator(seed).day(spaces, cars, traffic)))));
    }

    /** Reads the file again and stays on the same day and step. */
    public void reload() {
        Document document = openDocument.document();
        document.file()
                .ifPresentOrElse(
                        file -> open(
                                file,
                                openDocument.state().shown().day(),
                                openDocument.playback().step(),
                                () -> {}),
                        () -> notifications.say(text("reload.none", document.name())));
    }

    /** Opens unsaved edits from an earlier run in the editor. */
    void restore(Document draft, Optional<ParsedDocument> asSaved, Runnable restored) {
        saver.whenSafe(() -> {
            jobs.cancel(loading);
            replace(
                    new DocumentState.BeingRead(
                            draft, asSaved.orElse(openDocument.state().shown())),
                    0);
            showEditor.run();
            restored.run();
        });
    }

    /** Starts {@code again} if the user has typed or saved in the meantime: they agreed to drop only what was there. */
    private void load(Request request, Consumer<Request> again) {
        DocumentState agreed = openDocument.state();
        jobs.cancel(loading);
        loading = jobs.start(
                Job.Kind.OPTIONAL,
                text("job.reading", request.name()),
                job -> read(request, agreed.shown(), job),
                (DocumentState loaded) -> {
                    if (loaded instanceof DocumentState.Invalid invalid) {
                        offerToEdit(invalid.document(), invalid.line(), invalid.reason());
                    } else if (saver.isIdle() && openDocument.document().equals(agreed.document())) {
                        show(loaded, request);
                    } else {
                        again.accept(request);
                    }
                },
                problem -> notifications.fail(text("open.failed", request.name()), problem));
    }

    private static DocumentState read(Request request, ParsedDocument before, Job job) throws Exception {
        Document document = request.source().call();
        try {
            return new DocumentState.Valid(
                    document,
                    ParsedDocument.read(
                            document,
                            request.day(),
                            done -> job.report(done, document.text().size())));
        } catch (InputError error) {
            return new DocumentState.Invalid(document, before, error.line(), error.reason());
        }
    }

    private void show(DocumentState loaded, Request request) {
        replace(loaded, request.step());
        notifications.say(text("open.done", loaded.document().name()));
        String notices = loaded.shown().input().notices().stream()
                .map(notice -> text("line.says", notice.line(), notice.text()))
                .collect(Collectors.joining("\n"));
        if (!notices.isEmpty()) {
            notifications.show(new Notification(Notification.Tone.WARNING, "", notices));
        }
        request.shown().run();
    }

    private void offerToEdit(Document document, int line, String reason) {
        Notification failure = new Notification(
                Notification.Tone.FAILURE,
                text("open.failed", document.name()),
                text("line.of", document.name(), line, reason));
        // Size first: finding out whether 64 MiB is text would hold up the window.
        if (!document.text().isEditable() || !document.text().isText()) {
            notifications.show(failure);
            return;
        }
        notifications.show(failure.with(
                text("open.edit", line),
                () -> saver.whenSafe(() -> {
                    replace(
                            new DocumentState.Invalid(
                                    document, openDocument.state().shown(), line, reason),
                            openDocument.playback().step());
                    showEditor.run();
                })));
    }

    private void replace(DocumentState next, int step) {
        notifications.clear();
        openDocument.replace(next, step);
        next.document().file().ifPresent(settings::remember);
    }
}
