package garage.ui.model;

import static garage.ui.text.Messages.text;

import garage.export.RevenueText;
import garage.export.SafeFile;
import garage.export.TraceCsv;
import garage.input.InputFile;
import garage.simulation.Revenues;
import garage.simulation.Timeline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** Writes results to files the user chooses, always whole and never over the open input. */
public final class Exports {
    public interface Writing {
        void write(OutputStream out, Job<?> job) throws IOException;
    }

    private final Workspace workspace;
    private final Jobs jobs;
    private final Notes notes;
    private final Dialogs dialogs;

    public Exports(Workspace workspace, Jobs jobs, Notes notes, Dialogs dialogs) {
        this.workspace = workspace;
        this.jobs = jobs;
        this.notes = notes;
        this.dialogs = dialogs;
    }

    public void revenue() {
        Revenues revenues = workspace.contents().input().revenues();
        save(text("export.revenue.title"), ".out", (out, job) -> RevenueText.write(revenues, out));
    }

    public void copyRevenue(Consumer<String> clipboard) {
        if (isCurrent()) {
            clipboard.accept(
                    RevenueText.of(workspace.contents().input().revenues()).strip());
            notes.succeed(text("export.copied"));
        }
    }

    public void trace() {
        Timeline timeline = workspace.contents().timeline();
        save(text("export.trace.title"), dayPart() + ".csv", (out, job) -> TraceCsv.write(timeline, out));
    }

    /** For the names of files that hold one day of several. */
    public String dayPart() {
        return workspace.contents().input().days().size() > 1
                ? "-day" + workspace.contents().day()
                : "";
    }

    /** Proposes the input's name with another ending. */
    public void save(String title, String ending, Writing writing) {
        Document document = workspace.document();
        if (isCurrent()) {
            dialogs.chooseToSave(title, InputFile.stem(document.name()) + ending, document.file())
                    .ifPresent(file -> write(file, document.file(), writing));
        }
    }

    private void write(Path file, Optional<Path> input, Writing writing) {
        String name = Document.nameOf(file);
        jobs.run(
                text("job.writing", name),
                job -> {
                    if (input.isPresent() && SafeFile.same(file, input.get())) {
                        throw new IOException(text("export.overInput"));
                    }
                    SafeFile.write(file, out -> writing.write(out, job));
                    return name;
                },
                written -> {
                    workspace.refreshAnswer();
                    notes.succeed(text("export.done", written));
                },
                problem -> notes.fail(text("write.failed", name), problem));
    }

    /** An older day's results must not pass for those of the text as it is now. */
    private boolean isCurrent() {
        if (!workspace.contentsAreCurrent()) {
            notes.fail(
                    text("export.faulty"),
                    workspace
                            .faultProperty()
                            .get()
                            .map(fault -> fault.in(workspace.document().name()))
                            .orElse(text("export.unread")));
        }
        return workspace.contentsAreCurrent();
    }
}
