package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.Check;
import garage.check.CheckListener;
import garage.check.CheckOptions;
import garage.check.CheckStopped;
import garage.check.Finding;
import garage.check.Report;
import garage.check.Verdict;
import garage.generate.DayGenerator;
import garage.input.SourceText;
import garage.ui.document.Document;
import garage.ui.document.DocumentLoader;
import garage.ui.jobs.Job;
import garage.ui.jobs.Jobs;
import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import garage.ui.settings.CheckChoice;
import garage.ui.settings.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a solution in the background and shows the day it fails on. Nothing else in the window runs a program. */
public final class SolutionCheck {
    private final DocumentLoader loader;
    private final Jobs jobs;
    private final Notifications notifications;
    private final Settings settings;
    private @Nullable Job running;

    public SolutionCheck(DocumentLoader loader, Jobs jobs, Notifications notifications, Settings settings) {
        this.loader = loader;
        this.jobs = jobs;
        this.notifications = notifications;
        this.settings = settings;
    }

    public CheckChoice lastChoice() {
        return settings.check.get();
    }

    public void check(CheckChoice choice) {
        settings.check.set(choice);
        notifications.clear();
        notifications.verdictProperty().set(Optional.empty());
        jobs.cancel(running);
        CheckOptions options = new CheckOptions(
                CheckOptions.USUAL_RUNS,
                DayGenerator.freshSeed(),
                Duration.ofSeconds(choice.timeoutSeconds()),
                Optional.empty(),
                false);
        List<String> notes = new CopyOnWriteArrayList<>();
        running = jobs.start(
                Job.Kind.OPTIONAL,
                text("check.starting"),
                job -> Check.run(choice.solution(), options, listener(job, notes)),
                (Report report) -> report.failure()
                        .ifPresentOrElse(
                                failure -> show(failure, choice, options.seed()),
                                () -> tell(new Notification(
                                        Notification.Tone.SUCCESS,
                                        text("check.passed", report.passed()),
                                        Stream.of(
                                                        Stream.of(text(
                                                                "check.passed.detail", choice.text(), options.seed())),
                                                        notes.stream(),
                                                        report.warnings().stream()
                                                                .map(Finding::inFull))
                                                .flatMap(lines -> lines)
                                                .collect(Collectors.joining("\n"))))),
                problem -> {
                    if (problem instanceof CheckStopped stopped) {
                        notifications.fail(text("check.stopped"), stopped.reason());
                    } else {
                        notifications.fail(text("check.stopped"), problem);
                    }
                });
    }

    private static CheckListener listener(Job job, List<String> notes) {
        return new CheckListener() {
            @Override
            public void progress(String activity, int done, int total) {
                job.report(activity, done, total);
            }

            @Override
            public void note(String text) {
                notes.add(text);
            }
        };
    }

    private void show(Report.Failure failure, CheckChoice choice, long seed) {
        Verdict verdict = failure.smallest();
        String detail = failure.findings().stream().map(Finding::inFull).collect(Collectors.joining("\n"));
        Notification note = new Notification(
                Notification.Tone.FAILURE, verdict.kind().title() + ": " + verdict.comparison(), detail);
        String name = text("name.failing");
        DocumentLoader.Request day = new DocumentLoader.Request(
                name,
                () -> Document.of(name, SourceText.of(verdict.trial().input())),
                verdict.day(),
                failure.step(),
                () -> {
                    tell(note.with(text("check.again"), () -> check(choice)));
                    notifications.say(text("check.found", verdict.trial().size(), seed));
                });
        // This stands while there are unsaved edits.
        tell(note.with(text("check.show"), () -> loader.open(day)));
        loader.openUnlessEdited(day);
    }

    private void tell(Notification verdict) {
        notifications.verdictProperty().set(Optional.of(verdict));
    }
}
