package garage.ui.model;

import static garage.ui.text.Messages.text;
import static java.util.Objects.requireNonNull;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.InputFault;
import garage.input.Notice;
import garage.input.Sample;
import garage.input.SourceText;
import garage.input.StrictText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways to open an input. Each loads in the background, and a failure leaves the current day as it was. */
public final class Opening {
    private record Loaded(
            Document document,
            @Nullable Contents contents,
            @Nullable InputFault fault) {}

    private final Workspace workspace;
    private final Editing editing;
    private final Jobs jobs;
    private final Notes notes;
    private final Settings settings;
    private final SidePanel sidePanel;
    private @Nullable Job<?> loading;

    public Opening(
            Workspace workspace, Editing editing, Jobs jobs, Notes notes, Settings settings, SidePanel sidePanel) {
        this.workspace = workspace;
        this.editing = editing;
        this.jobs = jobs;
        this.notes = notes;
        this.settings = settings;
        this.sidePanel = sidePanel;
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
        workspace
                .document()
                .file()
                .ifPresentOrElse(
                        file -> open(
                                file,
                                workspace.contents().day(),
                                workspace.playback().step()),
                        () -> notes.say(text("reload.none", workspace.document().name())));
    }

    void load(String name, Callable<Document> source, int day, int step, Runnable afterwards) {
        if (!editing.mayClose()) {
            return;
        }
        SourceText given = workspace.document().text();
        jobs.cancel(loading);
        loading = jobs.start(
                text("job.reading", name),
                job -> read(source.call(), day, job),
                (Loaded loaded) -> {
                    if (loaded.fault() != null) {
                        offerToEdit(loaded.document(), loaded.fault());
                    } else if (workspace.document().text() == given || editing.mayClose()) {
                        show(loaded.document(), requireNonNull(loaded.contents()), step);
                        afterwards.run();
                    }
                },
                problem -> notes.fail(text("open.failed", name), problem));
    }

    private static Loaded read(Document document, int day, Job<Loaded> job) throws IOException {
        int size = document.text().size();
        try {
            return new Loaded(document, Contents.read(document, day, done -> job.report(done, size)), null);
        } catch (InputFault fault) {
            return new Loaded(document, null, fault);
        }
    }

    private void show(Document document, Contents contents, int step) {
        replace(document);
        workspace.show(contents, step);
        notes.say(text("open.done", document.name()));
        List<Notice> notices = contents.input().notices();
        if (!notices.isEmpty()) {
            String lines = notices.stream()
                    .map(notice -> text("line.says", notice.line(), notice.text()))
                    .collect(Collectors.joining("\n"));
            notes.show(new Note(Note.Tone.WARNING, "", lines));
        }
    }

    private void offerToEdit(Document document, InputFault fault) {
        Note note = new Note(Note.Tone.FAILURE, text("open.failed", document.name()), fault.in(document.name()));
        // Size first: finding out whether 64 MiB is text would hold up the window.
        if (!document.text().isEditable() || !document.text().isText()) {
            notes.show(note);
            return;
        }
        notes.show(note.with(text("open.edit", fault.line()), () -> {
            if (editing.mayClose()) {
                replace(document);
                workspace.show(fault);
                sidePanel.open(SidePanel.Page.INPUT);
            }
        }));
    }

    private void replace(Document document) {
        editing.stopReading();
        notes.clear();
        workspace.set(document);
        document.file().ifPresent(settings::remember);
    }
}
