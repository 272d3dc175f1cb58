package garage.ui.export;

import static garage.ui.text.Messages.text;

import garage.export.RevenueText;
import garage.export.SafeFile;
import garage.export.TraceCsv;
import garage.input.InputFile;
import garage.simulation.Revenues;
import garage.simulation.Timeline;
import garage.ui.dialogs.DialogService;
import garage.ui.document.Document;
import garage.ui.document.OpenDocument;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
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

    private final OpenDocument openDocument;
    private final Jobs jobs;
    private final Notifications notifications;
    private final DialogService dialogs;

    public Exports(OpenDocument openDocument, Jobs jobs, Notifications notifications, DialogService dialogs) {
        this.openDocument = openDocument;
        this.jobs = jobs;
        this.notifications = notifications;
        this.dialogs = dialogs;
    }

    public void revenue() {
        Revenues revenues = openDocument.contents().input().revenues();
        save(text("export.revenue.title"), ".out", (out, job) -> RevenueText.write(revenues, out));
    }

    public void copyRevenue(Consumer<String> clipboard) {
        if (isCurrent()) {
            clipboard.accept(
                    RevenueText.of(openDocument.contents().input().revenues()).strip());
            notifications.succeed(text("export.copied"));
        }
    }

    public void trace() {
        Timeline timeline = openDocument.contents().timeline();
        save(text("export.trace.title"), dayPart() + ".csv", (out, job) -> TraceCsv.write(timeline, out));
    }

    /** For the names of files that hold one day of several. */
    public String dayPart() {
        return openDocument.contents().input().days().size() > 1
                ? "-day" + openDocument.contents().day()
                : "";
    }

    /** Proposes the input's name with another ending. */
    public void save(String title, String ending, Writing writing) {
        Document document = openDocument.document();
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
                    openDocument.refreshAnswer();
                    notifications.succeed(text("export.done", written));
                },
                problem -> notifications.fail(text("write.failed", name), problem));
    }

    /** An older day's results must not pass for those of the text as it is now. */
    private boolean isCurrent() {
        if (!openDocument.contentsAreCurrent()) {
            notifications.fail(
                    text("export.faulty"),
                    openDocument
                            .faultProperty()
                            .get()
                            .map(fault -> fault.in(openDocument.document().name()))
                            .orElse(text("export.unread")));
        }
        return openDocument.contentsAreCurrent();
    }
}
