package garage.ui.document;

import static garage.ui.text.Messages.text;
import static java.util.Objects.requireNonNull;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.InputFault;
import garage.input.Notice;
import garage.input.Sample;
import garage.input.SourceText;
import garage.input.StrictText;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import garage.ui.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways to open an input. Each loads in the background, and a failure leaves the current day as it was. */
public final class DocumentLoader {
    private record Loaded(
            Document document,
            @Nullable ParsedDocument contents,
            @Nullable InputFault fault) {}

    private final OpenDocument openDocument;
    private final DocumentEditor editor;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Settings settings;
    private final Runnable showEditor;
    private @Nullable Job<?> loading;

    public DocumentLoader(
            OpenDocument openDocument,
            DocumentEditor editor,
            Jobs jobs,
            Notifications notifications,
            Settings settings,
            Runnable showEditor) {
        this.openDocument = openDocument;
        this.editor = editor;
        this.jobs = jobs;
        this.notifications = notifications;
        this.settings = settings;
        this.showEditor = showEditor;
    }

    public void open(Path file, int step) {
        open(file.toAbsolutePath(), 1, step);
    }

    private void open(Path file, int day, int step) {
        load(Document.nameOf(file), () -> Document.of(file, SourceText.read(file)), day, step, () -> {});
    }

    public void open(Sample sample) {
        open(sample.stem(), () -> Document.of(sample));
    }

    public void paste(String text) {
        String name = text("name.pasted");
        open(name, () -> Document.of(name, SourceText.of(text)));
    }

    public void openRandom(int spaces, int cars, Traffic traffic, long seed) {
        String name = traffic.label() + "-" + spaces + "x" + cars + "-seed" + seed + ".in";
        open(
                name,
                () -> Document.of(
                        name, SourceText.of(StrictText.of(new DayGenerator(seed).day(spaces, cars, traffic)))));
    }

    private void open(String name, Callable<Document> source) {
        load(name, source, 1, 0, () -> {});
    }

    /** Reads the file again and stays on the same day and step. */
    public void reload() {
        openDocument
                .document()
                .file()
                .ifPresentOrElse(
                        file -> open(
                                file,
                                openDocument.contents().day(),
                                openDocument.playback().step()),
                        () -> notifications.say(
                                text("reload.none", openDocument.document().name())));
    }

    public void load(String name, Callable<Document> source, int day, int step, Runnable afterwards) {
        if (!editor.mayClose()) {
            return;
        }
        SourceText given = openDocument.document().text();
        jobs.cancel(loading);
        loading = jobs.start(
                text("job.reading", name),
                job -> read(source.call(), day, job),
                (Loaded loaded) -> {
                    if (loaded.fault() != null) {
                        offerToEdit(loaded.document(), loaded.fault());
                    } else if (openDocument.document().text() == given || editor.mayClose()) {
                        show(loaded.document(), requireNonNull(loaded.contents()), step);
                        afterwards.run();
                    }
                },
                problem -> notifications.fail(text("open.failed", name), problem));
    }

    private static Loaded read(Document document, int day, Job<Loaded> job) throws IOException {
        int size = document.text().size();
        try {
            return new Loaded(document, ParsedDocument.read(document, day, done -> job.report(done, size)), null);
        } catch (InputFault fault) {
            return new Loaded(document, null, fault);
        }
    }

    private void show(Document document, ParsedDocument contents, int step) {
        replace(document);
        openDocument.show(contents, step);
        notifications.say(text("open.done", document.name()));
        List<Notice> notices = contents.input().notices();
        if (!notices.isEmpty()) {
            String lines = notices.stream()
                    .map(notice -> text("line.says", notice.line(), notice.text()))
                    .collect(Collectors.joining("\n"));
            notifications.show(new Notification(Notification.Tone.WARNING, "", lines));
        }
    }

    private void offerToEdit(Document document, InputFault fault) {
        Notification note = new Notification(
                Notification.Tone.FAILURE, text("open.failed", document.name()), fault.in(document.name()));
        // Size first: finding out whether 64 MiB is text would hold up the window.
        if (!document.text().isEditable() || !document.text().isText()) {
            notifications.show(note);
            return;
        }
        notifications.show(note.with(text("open.edit", fault.line()), () -> {
            if (editor.mayClose()) {
                replace(document);
                openDocument.show(fault);
                showEditor.run();
            }
        }));
    }

    private void replace(Document document) {
        editor.stopReading();
        notifications.clear();
        openDocument.set(document);
        document.file().ifPresent(settings::remember);
    }
}
