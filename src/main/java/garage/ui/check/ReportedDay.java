package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.Report;
import garage.check.trial.Verdict;
import garage.input.SourceText;
import garage.simulation.Day;
import garage.ui.document.Document;
import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.jobs.Notifications;
import garage.ui.playback.Player;

/** The day that a report speaks of, and how the lot gets to it. */
record ReportedDay(OpenDocument openDocument, DocumentLoader loader, Notifications notifications) {
    boolean isShowing(Verdict verdict) {
        Day shown = openDocument.playback().timeline().day();
        return verdict.isOfOneDay()
                ? shown.equals(verdict.failingDay())
                : verdict.trial().days().contains(shown);
    }

    /** Goes to a step of the day, and opens that day first if another is showing. */
    void goTo(Report report, int step, Player player) {
        Verdict verdict = report.verdict().orElseThrow();
        boolean isValid = openDocument.state() instanceof DocumentState.Valid;
        report.ownInput()
                .filter(own -> isValid
                        && own.days()
                                .equals(openDocument.state().shown().input().days()))
                .ifPresent(own -> openDocument.chooseDay(own.dayOf(verdict)));
        if (isValid && isShowing(verdict)) {
            player.seek(step);
        } else {
            loader.open(request(report, step));
        }
    }

    /** After a run on the user's own day. The lot stays on any step that they have gone to. */
    void leadOnFromTheStart(Report.Failure failure) {
        if (openDocument.playback().step() == 0 && isShowing(failure.smallest())) {
            openDocument.playback().seek(failure.step());
        }
    }

    /** After a check has failed. It gives way to a text that is in no file. */
    void openUnasked(Report.Failure failure, Runnable givenWay) {
        loader.openUnasked(request(failure, failure.step()), givenWay);
    }

    boolean isAFailingDayOpen() {
        return openDocument.document().isOurs()
                && openDocument.document().name().equals(text("name.failing"));
    }

    private DocumentLoader.Request request(Report report, int step) {
        Verdict verdict = report.verdict().orElseThrow();
        boolean isOwn = report.ownInput().isPresent();
        String name = text(isOwn ? "name.lastRun" : "name.failing");
        return new DocumentLoader.Request(
                name, () -> Document.ours(name, SourceText.of(verdict.trial().input())), verdict.day(), step, () -> {
                    if (!isOwn) {
                        notifications.say(text(
                                "check.found",
                                verdict.kind().title(),
                                verdict.trial().size()));
                    }
                });
    }
}
