package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.Check;
import garage.check.CheckOptions;
import garage.check.CheckResult;
import garage.check.OwnInput;
import garage.check.Report;
import garage.check.Solution;
import garage.check.Sources;
import garage.check.trial.CheckStopped;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import garage.ui.details.SidePanel;
import garage.ui.document.DiskState;
import garage.ui.document.Document;
import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Comparison;
import garage.ui.settings.CheckChoice;
import garage.ui.settings.Settings;
import garage.ui.text.Figures;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Checks a solution in the background and keeps the result. Nothing else in the window runs a program. */
public final class CheckModel {
    private record Setup(Solution solution, CheckOptions options) {}

    private final OpenDocument openDocument;
    final ReportedDay reportedDay;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Settings settings;
    private final SidePanel sidePanel;
    private final ReadOnlyObjectWrapper<CheckState> state = new ReadOnlyObjectWrapper<>(new CheckState.NotStarted());
    private final ReadOnlyBooleanWrapper sourceChanged = new ReadOnlyBooleanWrapper();
    private @Nullable Job running;
    private @Nullable Job looking;
    private Optional<Setup> last = Optional.empty();

    private Optional<Path> proposed = Optional.empty();

    public CheckModel(
            OpenDocument openDocument,
            DocumentLoader loader,
            Jobs jobs,
            Notifications notifications,
            Settings settings,
            SidePanel sidePanel) {
        this.openDocument = openDocument;
        reportedDay = new ReportedDay(openDocument, loader, notifications);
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

    /** Makes it the solution that the next check or run takes. */
    void choose(CheckChoice choice) {
        settings.check.set(choice);
        last = Optional.of(setupOf(choice));
    }

    private static Setup setupOf(CheckChoice choice) {
        Duration timeLimit = Duration.ofSeconds(choice.timeoutSeconds());
        return new Setup(
                choice.solution(),
                new CheckOptions(
                        CheckOptions.USUAL_RUNS, DayGenerator.freshSeed(), timeLimit, Optional.empty(), false));
    }

    /** The last solution of this window with its seed, or else the one that the settings remember. */
    private Optional<Setup> lastSetup() {
        last = last.or(() -> Optional.of(lastChoice())
                .filter(choice -> !choice.text().isBlank())
                .map(CheckModel::setupOf));
        return last;
    }

    /** On the same days, if there has been a check in this window. Says whether there was a solution to check. */
    public boolean checkAgain() {
        lastSetup().ifPresent(setup -> start(setup, Optional.empty()));
        return last.isPresent();
    }

    /** Runs the last solution on the day in the lot. If there has been none, {@code showForm} asks for one. */
    public void runOnThisDay(Runnable showForm) {
        DocumentState text = openDocument.state();
        if (isPractising()) {
            notifications.say(text("run.practice"));
        } else if (text instanceof DocumentState.BeingRead) {
            openDocument.afterReading(() -> runOnThisDay(showForm));
        } else if (text.whyNoRevenue().isPresent()) {
            notifications.fail(text("run.invalid"), text.whyNoRevenue().get());
        } else if (lastSetup().isPresent()) {
            start(
                    last.orElseThrow(),
                    Optional.of(new OwnInput(
                            nameOfTheText(),
                            text.shown().input().days(),
                            text.shown().day())));
        } else {
            showForm.run();
        }
    }

    /** The file's name alone would claim a run on what the file holds. */
    private String nameOfTheText() {
        Document document = openDocument.document();
        if (document.isEdited()) {
            return text("run.edited", document.name());
        }
        return openDocument.diskStateProperty().get() == DiskState.CHANGED
                ? text("run.changed", document.name())
                : document.name();
    }

    private void start(Setup setup, Optional<OwnInput> ownInput) {
        notifications.clear();
        jobs.cancel(running);
        jobs.cancel(looking);
        sourceChanged.set(false);
        state.set(new CheckState.Running(setup.solution().name()));
        showTab();
        running = jobs.start(
                Job.Kind.OPTIONAL,
                text("check.starting"),
                job -> Check.run(setup.solution(), setup.options(), ownInput, job::report),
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
        if (reportedDay.isAFailingDayOpen() && !isPractising()) {
            notifications.show(new Notification(Notification.Tone.WARNING, "", text("check.earlier")));
        }
        say(headline);
    }

    private void say(String headline) {
        notifications.say(text(isPractising() ? "check.finished.practice" : "check.finished", headline));
    }

    /** For a check that ran before the window opened. */
    public void show(CheckResult result) {
        last = Optional.of(new Setup(result.solution(), result.options()));
        if (result.solution() instanceof Solution.Source source) {
            propose(source.file().toAbsolutePath());
        }
        showTab();
        finish(result);
    }

    private void finish(CheckResult result) {
        state.set(new CheckState.Finished(result));
        sourceChanged.set(false);
        lookAtTheSource();
        Report report = result.report();
        if (report instanceof Report.Failure failure && !isPractising()) {
            if (failure.ownInput().isEmpty()) {
                reportedDay.openUnasked(failure, () -> announce(headline(report)));
            } else {
                reportedDay.leadOnFromTheStart(failure);
                say(headline(report));
            }
        } else if (report instanceof Report.NotCompiled) {
            announce(headline(report));
        } else if (report instanceof Report.Passed && reportedDay.isAFailingDayOpen() && !isPractising()) {
            notifications.say(text("check.passed.earlier", headline(report)));
        } else {
            say(headline(report));
        }
    }

    /** For when the user comes back to the window. */
    public void lookAtTheSource() {
        jobs.cancel(looking);
        state.get()
                .outcome()
                .filter(result -> !result.sources().equals(Sources.NONE))
                .ifPresent(result -> looking = jobs.start(
                        Job.Kind.OPTIONAL,
                        text("job.looking", result.solution().name()),
                        job -> result.sources().haveChanged(),
                        (Boolean changed) -> {
                            // The tab may be hidden while the lot still has the marks.
                            if (changed && !sourceChanged.get()) {
                                notifications.say(text("check.sourceChanged"));
                            }
                            sourceChanged.set(changed);
                        },
                        problem -> {}));
    }

    ReadOnlyBooleanProperty sourceChangedProperty() {
        return sourceChanged.getReadOnlyProperty();
    }

    static String headline(Report report) {
        if (report instanceof Report.Passed passed) {
            return text("check.passed", passed.tests());
        }
        if (report instanceof Report.RightOnOwnInput right) {
            int days = right.run().trial().days().size();
            return days == 1 ? text("run.right") : text("run.right.all", Figures.number(days));
        }
        return report.verdict().map(verdict -> verdict.kind().title()).orElse(text("check.notCompiled"));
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
