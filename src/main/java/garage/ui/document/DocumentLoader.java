package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.check.language.Languages;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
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
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways to open an input. Each loads in the background, and a failure leaves the current day as it was. */
public final class DocumentLoader {
    /** {@code shown} runs once the document is open. */
    public record Request(
            String name, Optional<Path> file, Callable<Document> source, int day, int step, Runnable shown) {
        public Request(String name, Callable<Document> source, int day, int step, Runnable shown) {
            this(name, Optional.empty(), source, day, step, shown);
        }

        /** Only the editor takes an unfinished text. */
        DocumentState read(ParsedDocument before, boolean toEdit, Job job) throws Exception {
            DocumentState state = DocumentState.read(source.call(), day, before, job);
            return state instanceof DocumentState.Unfinished early
                            && !(toEdit && early.document().text().isEditable())
                    ? new DocumentState.Invalid(early.document(), before, early.line(), early.reason())
                    : state;
        }
    }

    private final OpenDocument openDocument;
    private final DocumentSaver saver;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Settings settings;
    private final Runnable showEditor;
    private final Consumer<Path> offerCheck;
    private final OpenFailure failure;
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
        failure = new OpenFailure(openDocument, this, jobs, notifications);
    }

    public void open(Path file, int step) {
        open(file, step, () -> {});
    }

    /** A solution's source is no input, and is offered for a check. */
    private void open(Path file, int step, Runnable shown) {
        if (Languages.isSource(file)) {
            offerCheck.accept(file.toAbsolutePath());
        } else {
            open(requestFor(file.toAbsolutePath(), 1, step, shown));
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

    private static Request requestFor(Path file, int day, int step, Runnable shown) {
        return new Request(
                Document.nameOf(file),
                Optional.of(file),
                () -> Document.of(file, SourceText.read(file)),
                day,
                step,
                shown);
    }

    /** For the file on the command line. If it does not open, the first sample must not pass for it. */
    public void openFirst(Path file, int step) {
        if (Languages.isSource(file)) {
            open(file, step);
            return;
        }
        Runnable shown = () -> openDocument.state().whyNoRevenue().ifPresent(reason -> showEditor.run());
        Document sample = openDocument.document();
        load(requestFor(file.toAbsolutePath(), 1, step, shown), true, this::open, () -> {
            if (openDocument.document().equals(sample)) {
                replace(DocumentState.Unfinished.newDay(), 0);
            }
        });
    }

    public void open(Sample sample) {
        open(sample.stem(), () -> Document.of(sample));
    }

    private void open(String name, Callable<Document> source) {
        open(new Request(name, source, 1, 0, () -> {}));
    }

    public void open(Request request) {
        saver.whenSafe(() -> load(request, false, this::open));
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
                        || current.file().flatMap(OnDisk::read).equals(Optional.of(OnDisk.of(current.text()))),
                (Boolean isKept) -> {
                    if (isKept && openDocument.document().equals(current) && saver.isIdle() && !isLoading()) {
                        load(request, false, again -> openUnasked(again, givenWay));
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

    /** Opens the editor on a small day that has no events yet. */
    public void openNewDay() {
        Document day = DocumentState.Unfinished.newDay().document();
        openToEdit(new Request(day.name(), () -> day, 1, 0, () -> {}), day);
    }

    public void openRandom(int spaces, int cars, Traffic traffic, long seed) {
        String name = traffic.label() + "-" + spaces + "x" + cars + "-seed" + seed + ".in";
        open(
                name,
                () -> Document.of(
                        name, SourceText.of(StrictText.of(new DayGenerator(seed).day(spaces, cars, traffic)))));
    }

    /** Tries the file that last failed to open, if one is remembered, and otherwise the open one. */
    public void reload() {
        failure.remembered()
                .filter(request ->
                        !request.file().equals(openDocument.document().file()))
                .ifPresentOrElse(this::open, this::reloadOpenFile);
    }

    /** Stays on the same day and step. */
    void reloadOpenFile() {
        Document document = openDocument.document();
        document.file()
                .ifPresentOrElse(
                        file -> open(requestFor(
                                file,
                                openDocument.state().shown().day(),
                                openDocument.playback().step(),
                                () -> {})),
                        () -> notifications.say(text("reload.none", document.name())));
    }

    /** Opens an input in the editor even if it is invalid or unfinished. Its file may have changed since {@code broken} was read. */
    void openToEdit(Request request, Document broken) {
        Callable<Document> source = () -> broken.file()
                .flatMap(file -> OnDisk.read(file).flatMap(OnDisk::text).map(text -> Document.of(file, text)))
                .orElse(broken);
        Request toEdit = new Request(request.name(), request.file(), source, request.day(), request.step(), showEditor);
        saver.whenSafe(() -> load(toEdit, true, again -> openToEdit(again, broken)));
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
    private void load(Request request, boolean toEdit, Consumer<Request> again) {
        load(request, toEdit, again, () -> {});
    }

    private void load(Request request, boolean toEdit, Consumer<Request> again, Runnable beforeFailure) {
        DocumentState agreed = openDocument.state();
        jobs.cancel(loading);
        loading = jobs.start(
                Job.Kind.OPTIONAL,
                text("job.reading", request.name()),
                job -> request.read(agreed.shown(), toEdit, job),
                (DocumentState loaded) -> {
                    if (loaded instanceof DocumentState.Invalid invalid && !(toEdit && invalid.canBeEdited())) {
                        beforeFailure.run();
                        failure.invalid(request, invalid);
                    } else if (saver.isIdle() && openDocument.document().equals(agreed.document())) {
                        show(loaded, request);
                    } else {
                        again.accept(request);
                    }
                },
                problem -> {
                    beforeFailure.run();
                    failure.unreadable(request, problem);
                });
    }

    private void show(DocumentState loaded, Request request) {
        if (loaded instanceof DocumentState.Invalid) {
            replace(
                    loaded.with(loaded.document(), openDocument.state().shown()),
                    openDocument.playback().step());
        } else if (loaded instanceof DocumentState.Unfinished) {
            replace(loaded, loaded.shown().timeline().lastStep());
        } else {
            replace(loaded, request.step());
            announce(loaded);
        }
        request.shown().run();
    }

    private void announce(DocumentState loaded) {
        notifications.say(text("open.done", loaded.document().name()));
        String notices = loaded.shown().input().notices().stream()
                .map(notice -> text("line.says", notice.line(), notice.text()))
                .collect(Collectors.joining("\n"));
        if (!notices.isEmpty()) {
            notifications.show(new Notification(Notification.Tone.WARNING, "", notices));
        }
    }

    private void replace(DocumentState next, int step) {
        failure.forget();
        notifications.clear();
        openDocument.replace(next, step);
        next.document().file().ifPresent(settings::remember);
    }

    boolean isLoading() {
        return jobs.isRunning(loading);
    }

    /** Runs the action when the running load has read its input, valid or not, in place of any earlier action. */
    void afterLoading(Runnable action) {
        Objects.requireNonNull(loading).afterSuccess(action);
    }

    OpenFailure failure() {
        return failure;
    }
}
