package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.Check;
import garage.check.CheckOptions;
import garage.check.CheckResult;
import garage.check.Report;
import garage.check.Solution;
import garage.check.trial.CheckStopped;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import garage.input.SourceText;
import garage.ui.details.SidePanel;
import garage.ui.document.Document;
import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Comparison;
import garage.ui.playback.Player;
import garage.ui.settings.CheckChoice;
import garage.ui.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Checks a solution in the background and keeps the result. Nothing else in the window runs a program. */
public final class CheckModel {
    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Settings settings;
    private final SidePanel sidePanel;
    private final ReadOnlyObjectWrapper<CheckState> state = new ReadOnlyObjectWrapper<>(new CheckState.NotStarted());
    private @Nullable Job running;
    private @Nullable Runnable again;
    private Optional<Path> proposed = Optional.empty();

    public CheckModel(
            OpenDocument openDocument,
            DocumentLoader loader,
            Jobs jobs,
            Notifications notifications,
            Settings settings,
            SidePanel sidePanel) {
        this.openDocument = openDocument;
        this.loader = loader;
        this.jobs = jobs;
        this.notifications = notifications;
        this.settings = settings;
        this.sidePanel = sidePanel;
    }

    private CheckChoice lastChoice() {
        return settings.check.get();
    }

    /** Puts a source into the next form. Nothing runs until the user accepts that. */
    public void propose(Path source) {
        proposed = Optional.of(source);
    }

    /** What a form starts with. */
    CheckChoice takeProposal() {
        CheckChoice choice = proposed.map(source ->
                        new CheckChoice(false, source.toString(), lastChoice().timeoutSeconds()))
                .orElse(lastChoice());
        proposed = Optional.empty();
        return choice;
    }

    public void check(CheckChoice choice) {
        settings.check.set(choice);
        Duration timeLimit = Duration.ofSeconds(choice.timeoutSeconds());
        check(
                choice.solution(),
                new CheckOptions(
                        CheckOptions.USUAL_RUNS, DayGenerator.freshSeed(), timeLimit, Optional.empty(), false));
    }

    /** On the same days, if there has been a check in this window. Says whether there was a solution to check. */
    public boolean checkAgain() {
        if (again != null) {
            again.run();
        } else if (!lastChoice().text().isBlank()) {
            check(lastChoice());
        }
        return again != null;
    }

    private void check(Solution solution, CheckOptions options) {
        again = () -> check(solution, options);
        notifications.clear();
        jobs.cancel(running);
        state.set(new CheckState.Running(solution.name()));
        showTab();
        running = jobs.start(
                Job.Kind.OPTIONAL,
                text("check.starting"),
                job -> Check.run(solution, options, job::report),
                this::finish,
                problem -> stop(
                        problem instanceof CheckStopped stopped ? stopped.reason() : Notifications.describe(problem)));
        running.afterCancel(() -> stop(text("job.cancelled")));
    }

    private void stop(String reason) {
        state.set(new CheckState.Stopped(reason));
        announce(text("check.stopped"));
    }

    private boolean isPractising() {
        return openDocument.playback().horizon().hidesFuture();
    }

    private void showTab() {
        if (isPractising()) {
            sidePanel.add(SidePanel.Page.CHECK);
        } else {
            sidePanel.show(SidePanel.Page.CHECK);
        }
    }

    /** For a result that has no day of its own in the lot. */
    private void announce(String headline) {
        Document open = openDocument.document();
        if (open.isOurs() && open.name().equals(text("name.failing")) && !isPractising()) {
            notifications.show(new Notification(Notification.Tone.WARNING, "", text("check.earlier")));
        }
        notifications.say(text(isPractising() ? "check.finished.practice" : "check.finished", headline));
    }

    /** For a check that ran before the window opened. */
    public void show(CheckResult result) {
        again = () -> check(result.solution(), result.options());
        showTab();
        finish(result);
    }

    private void finish(CheckResult result) {
        state.set(new CheckState.Finished(result));
        Runnable announce = () -> announce(headline(result.report()));
        result.report()
                .failure()
                .filter(failure -> !isPractising())
                .ifPresentOrElse(
                        failure -> loader.openUnasked(failingDay(failure, failure.step()), announce), announce);
    }

    static String headline(Report report) {
        if (report instanceof Report.Passed passed) {
            return text("check.passed", passed.tests());
        }
        return report.failure()
                .map(failure -> failure.smallest().kind().title())
                .orElse(text("check.notCompiled"));
    }

    /** Goes to a step of the failing day, and opens that day first if another is showing. */
    void goTo(Report.Failure failure, int step, Player player) {
        if (isShowing(failure) && openDocument.state() instanceof DocumentState.Valid) {
            player.seek(step);
        } else {
            loader.open(failingDay(failure, step));
        }
    }

    boolean isShowing(Report.Failure failure) {
        return openDocument
                .playback()
                .timeline()
                .day()
                .equals(failure.smallest().failingDay());
    }

    private DocumentLoader.Request failingDay(Report.Failure failure, int step) {
        String name = text("name.failing");
        Verdict verdict = failure.smallest();
        return new DocumentLoader.Request(
                name,
                () -> Document.ours(name, SourceText.of(verdict.trial().input())),
                verdict.day(),
                step,
                () -> notifications.say(text(
                        "check.found", verdict.kind().title(), verdict.trial().size())));
    }

    public ReadOnlyObjectProperty<CheckState> stateProperty() {
        return state.getReadOnlyProperty();
    }

    /** What the program made of the day that is showing. */
    public ObservableValue<Optional<Comparison>> comparison() {
        return Comparison.onDayOf(openDocument.playback(), state.map(CheckModel::comparisonOf));
    }

    private static Optional<Comparison> comparisonOf(CheckState state) {
        return state.outcome()
                .flatMap(result -> result.report().failure())
                .filter(failure -> failure.smallest().kind() == Verdict.Kind.WRONG_ANSWER)
                // Two equal days of one input cannot be told apart here, and the program got one of them right.
                .filter(failure -> Collections.frequency(
                                failure.smallest().trial().days(),
                                failure.smallest().failingDay())
                        == 1)
                .map(failure -> new Comparison(
                        failure.smallest().failingDay(),
                        failure.smallest().answers().get(failure.smallest().day() - 1),
                        failure.charges()));
    }
}
