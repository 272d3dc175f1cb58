package garage.ui.document;

import static garage.ui.text.Messages.text;

import garage.input.InputError;
import garage.input.Sample;
import garage.input.SourceText;
import garage.simulation.Timeline;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Playback;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** The one owner of the open text. Every change of its state is made here, and playback follows it. */
public final class OpenDocument {
    private final Jobs jobs;
    private final ReadOnlyObjectWrapper<DocumentState> state;
    private final ReadOnlyObjectWrapper<DiskState> diskState = new ReadOnlyObjectWrapper<>(DiskState.AS_READ);
    private final Playback playback;
    /** Reads the text or its answer file. Any later change cancels it, so its result is always for the text at hand. */
    private @Nullable Job reading;

    private final ReadOnlyBooleanWrapper practiceDay = new ReadOnlyBooleanWrapper();
    private int serial;
    private final List<Runnable> openedOrSaved = new ArrayList<>();
    private Runnable afterReading = () -> {};
    private Optional<String> dayBorrowedFrom = Optional.empty();

    public OpenDocument(Sample first, Jobs jobs) {
        this.jobs = jobs;
        Document document = Document.of(first);
        try {
            state = new ReadOnlyObjectWrapper<>(
                    new DocumentState.Valid(document, ParsedDocument.read(document, 1, done -> {})));
        } catch (IOException | InputError e) {
            throw new IllegalStateException("the built-in sample is damaged", e);
        }
        playback = new Playback(state().shown().timeline());
    }

    /** Puts another document in this one's place. Ask {@link DocumentSaver#whenSafe} first. */
    void replace(DocumentState next, int step) {
        serial++;
        afterReading = () -> {};
        String before = document().name();
        dayBorrowedFrom =
                next.shown().equals(state().shown()) ? dayBorrowedFrom.or(() -> Optional.of(before)) : Optional.empty();
        practiceDay.set(false);
        change(next, step);
        diskState.set(DiskState.AS_READ);
        openedOrSaved.forEach(Runnable::run);
    }

    void edit(SourceText text) {
        change(new DocumentState.BeingRead(document().with(text), state().shown()), playback.step());
    }

    /** The user may have typed on since {@code written} was taken. */
    void markSaved(Path file, SourceText written) {
        change(state().with(Document.of(file, written).with(document().text()), state().shown()), playback.step());
        diskState.set(DiskState.AS_READ);
        compareAnswerFile();
        openedOrSaved.forEach(Runnable::run);
    }

    void markSeen(DiskState seen) {
        diskState.set(seen);
    }

    void onOpenedOrSaved(Runnable action) {
        openedOrSaved.add(action);
    }

    public void chooseDay(int day) {
        ParsedDocument shown = state().shown();
        if (day != shown.day() && day >= 1 && day <= shown.input().days().size()) {
            change(state().with(document(), shown.onDay(day)), 0);
        }
    }

    /** Looks at the answer file again, after something may have changed it or which one it is. */
    public void compareAnswerFile() {
        if (state() instanceof DocumentState.Valid valid) {
            jobs.cancel(reading);
            reading = jobs.start(
                    Job.Kind.REQUIRED,
                    text("job.comparing"),
                    job -> ParsedDocument.answer(valid.document(), valid.shown().input()),
                    answer ->
                            state.set(valid.with(valid.document(), valid.shown().with(answer))),
                    problem ->
                            state.set(valid.with(valid.document(), valid.shown().with(Optional.empty()))));
        }
    }

    /** Runs the action once the edit that is being read has been read, in place of any earlier action. */
    public void afterReading(Runnable action) {
        afterReading = action;
    }

    private void finishReading(DocumentState next) {
        change(next, next.shown().stepAfterEditOf(state().shown(), playback.step()));
        Runnable action = afterReading;
        afterReading = () -> {};
        action.run();
    }

    private void change(DocumentState next, int step) {
        jobs.cancel(reading);
        if (next instanceof DocumentState.BeingRead) {
            read(next.document(), next.shown());
        }
        dayBorrowedFrom = dayBorrowedFrom.filter(
                name -> next instanceof DocumentState.Invalid || next instanceof DocumentState.BeingRead);
        state.set(next);
        if (practiceDay.get()) {
            return;
        }
        if (next.shown().timeline() == playback.timeline()) {
            playback.seek(step);
        } else {
            playback.show(next.shown().timeline(), step);
        }
    }

    private void read(Document document, ParsedDocument before) {
        reading = jobs.start(
                Job.Kind.REQUIRED,
                text("job.reading", document.name()),
                job -> DocumentState.read(document, before.day(), before, job),
                (DocumentState read) ->
                        finishReading(read.with(document, read.shown().keepingTimelineOf(before))),
                problem ->
                        finishReading(new DocumentState.Invalid(document, before, 1, Notifications.describe(problem))));
    }

    /** Shows a day that is in no document, until {@link #showOwnDay} or until another document is opened. */
    public void showPracticeDay(Timeline day) {
        practiceDay.set(true);
        playback.show(day, 0);
    }

    public void showOwnDay(int step) {
        practiceDay.set(false);
        playback.show(state().shown().timeline(), step);
    }

    public ReadOnlyBooleanProperty practiceDayProperty() {
        return practiceDay.getReadOnlyProperty();
    }

    /** The name of the earlier document whose day is showing, while this one has had none. */
    public Optional<String> dayBorrowedFrom() {
        return dayBorrowedFrom;
    }

    /** Goes up when another document takes this one's place, and not when it is edited or saved. */
    public int serial() {
        return serial;
    }

    /** How the answer file compares. It says nothing while it would seem to judge a file that holds another text. */
    public Optional<ParsedDocument.AnswerFile> answerMark() {
        return state() instanceof DocumentState.Valid && diskState.get() == DiskState.AS_READ
                ? state().shown().answer()
                : Optional.empty();
    }

    public ReadOnlyObjectProperty<DiskState> diskStateProperty() {
        return diskState.getReadOnlyProperty();
    }

    public Playback playback() {
        return playback;
    }

    public Document document() {
        return state().document();
    }

    public DocumentState state() {
        return state.get();
    }

    public ReadOnlyObjectProperty<DocumentState> stateProperty() {
        return state.getReadOnlyProperty();
    }
}
