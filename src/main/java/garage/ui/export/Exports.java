package garage.ui.export;

import static garage.ui.text.Messages.text;

import garage.export.RevenueText;
import garage.export.SafeFile;
import garage.export.TraceCsv;
import garage.input.InputFile;
import garage.input.TestNames;
import garage.ui.dialogs.Dialogs;
import garage.ui.dialogs.FileKind;
import garage.ui.document.Document;
import garage.ui.document.DocumentState;
import garage.ui.document.ExportGuard;
import garage.ui.document.OpenDocument;
import garage.ui.document.ParsedDocument;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Writes results to files the user chooses: always whole, only from a valid text, and never over the open input. */
public final class Exports {
    public interface Writing {
        void write(OutputStream out, Job job) throws IOException;
    }

    private final OpenDocument openDocument;
    private final ExportGuard guard;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Dialogs dialogs;
    private Optional<Notification> refusal = Optional.empty();

    public Exports(
            OpenDocument openDocument, ExportGuard guard, Jobs jobs, Notifications notifications, Dialogs dialogs) {
        this.openDocument = openDocument;
        this.guard = guard;
        this.jobs = jobs;
        this.notifications = notifications;
        this.dialogs = dialogs;
        // It names an error in the file, which may have been repaired.
        openDocument.diskStateProperty().subscribe(() -> refusal.ifPresent(notifications::dismiss));
    }

    public void revenue() {
        withResultOfTheFile(parsed -> save(
                text("export.revenue.title"),
                FileKind.REVENUE,
                TestNames::answerFor,
                (out, job) -> RevenueText.write(parsed.input().revenues(), out)));
    }

    public void copyRevenue(Consumer<String> clipboard) {
        withResultOfTheFile(parsed -> {
            clipboard.accept(RevenueText.of(parsed.input().revenues()).strip());
            notifications.succeed(text("export.copied"));
        });
    }

    public void trace() {
        withResultOfTheFile(parsed -> save(
                text("export.trace.title"),
                FileKind.CSV,
                dayPart(parsed) + ".csv",
                (out, job) -> TraceCsv.write(parsed.timeline(), out)));
    }

    private void withResultOfTheFile(Consumer<ParsedDocument> export) {
        if (!refusesPractice()) {
            guard.whenCurrent(() -> result().ifPresent(export));
        }
    }

    private boolean refusesPractice() {
        boolean isPractice = openDocument.playback().horizon().hidesFuture();
        if (isPractice) {
            notifications.say(text("future.noExport"));
        }
        return isPractice;
    }

    /** What the open text gives. If it gives nothing yet, the user is told why. */
    Optional<ParsedDocument> result() {
        if (refusesPractice()) {
            return Optional.empty();
        }
        DocumentState state = openDocument.state();
        Optional<String> obstacle = state.whyNoRevenue();
        if (obstacle.isEmpty()) {
            return Optional.of(state.shown());
        }
        notifications.fail(text("export.invalid"), obstacle.get());
        refusal = notifications.bannerProperty().get();
        return Optional.empty();
    }

    /** For the names of files that hold one day of several. */
    static String dayPart(ParsedDocument parsed) {
        return parsed.input().days().size() > 1 ? "-day" + parsed.day() : "";
    }

    /** Proposes the input's name with another ending. */
    void save(String title, FileKind kind, String ending, Writing writing) {
        save(title, kind, name -> InputFile.stem(name) + ending, writing);
    }

    private void save(String title, FileKind kind, UnaryOperator<String> proposal, Writing writing) {
        Document document = openDocument.document();
        dialogs.chooseToSave(title, kind, proposal.apply(document.name()), document.file())
                .ifPresent(file -> write(file, document.file(), writing));
    }

    private void write(Path file, Optional<Path> input, Writing writing) {
        String name = Document.nameOf(file);
        jobs.start(
                Job.Kind.EXPORT,
                text("job.writing", name),
                job -> {
                    if (input.isPresent() && SafeFile.same(file, input.get())) {
                        throw new IOException(text("export.overInput"));
                    }
                    SafeFile.write(file, out -> writing.write(out, job));
                    return name;
                },
                written -> {
                    openDocument.compareAnswerFile();
                    notifications.succeed(text("export.done", written));
                },
                problem -> notifications.fail(text("write.failed", name), problem));
    }
}
