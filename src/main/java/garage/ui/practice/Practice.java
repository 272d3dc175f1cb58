package garage.ui.practice;

import static garage.ui.text.Messages.text;

import garage.generate.DayGenerator;
import garage.simulation.Attendant;
import garage.simulation.Timeline;
import garage.ui.details.SidePanel;
import garage.ui.document.OpenDocument;
import garage.ui.document.ParsedDocument;
import garage.ui.jobs.Notifications;
import garage.ui.playback.LotPick;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.playback.Selection;
import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Turns the day into an exercise, and puts everything back when it is left. */
public final class Practice {
    enum Phase {
        OFF,
        /** Steps are playing, or the user is looking back at an earlier one. */
        WATCHING,
        ASKING_FOR_A_SPACE,
        ASKING_FOR_A_CAR,
        FINISHED;

        boolean isAsking() {
            return this == ASKING_FOR_A_SPACE || this == ASKING_FOR_A_CAR;
        }

        /** The words on the button that continues from here. */
        String wayOn() {
            return isAsking()
                    ? text("practice.answer")
                    : text(this == FINISHED ? "practice.newDay" : "practice.continue");
        }
    }

    enum Tone {
        PLAIN,
        RIGHT,
        WRONG
    }

    /** All that the practice bar shows. The question itself is in the lot and above it. */
    record Prompt(Phase phase, String headline, String detail, Tone tone) {}

    /** The window as it was before. */
    private record Before(Timeline timeline, int step, int car, int space, SidePanel.Page page) {}

    private final OpenDocument openDocument;
    private final Playback playback;
    private final Player player;
    private final Selection selection;
    private final SidePanel sidePanel;
    private final DayGenerator generator;
    private final Notifications notifications;
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Prompt> prompt =
            new ReadOnlyObjectWrapper<>(new Prompt(Phase.OFF, "", "", Tone.PLAIN));
    private Optional<Before> before = Optional.empty();
    private Optional<Prediction> next = Optional.empty();
    private Score score = new Score();
    private String feedback = "";
    private Tone tone = Tone.PLAIN;
    private Optional<LotPick> wrongPick = Optional.empty();
    /** After Show me, the step stays until the user goes on, so that its sentence can be read. */
    private boolean showsAnAnswer;

    public Practice(
            OpenDocument openDocument,
            Player player,
            Selection selection,
            SidePanel sidePanel,
            Notifications notifications,
            DayGenerator generator) {
        this.notifications = notifications;
        this.openDocument = openDocument;
        this.player = player;
        this.selection = selection;
        this.sidePanel = sidePanel;
        this.generator = generator;
        playback = openDocument.playback();
        active.subscribe((was, now) -> {
            if (now) {
                enter();
            } else {
                leave();
            }
        });
        openDocument
                .stateProperty()
                .subscribe((was, now) -> active.set(active.get() && now.shown().isFinished()));
        playback.timelineProperty().subscribe((was, now) -> {
            if (active.get()) {
                restart();
            }
        });
        playback.momentProperty().subscribe((was, now) -> publish());
        player.playingProperty().subscribe((was, now) -> publish());
        selection.offerPicksTo(this::answer);
    }

    /** An unfinished day cannot be practised. */
    public void setActive(boolean wanted) {
        ParsedDocument shown = openDocument.state().shown();
        if (wanted && !shown.isFinished()) {
            notifications.fail(
                    text("unfinished.noPractice"),
                    Narration.whyNoRevenue(shown.timeline().day()));
        } else {
            active.set(wanted);
        }
    }

    private void enter() {
        SidePanel.Page page = sidePanel.pageProperty().get();
        before = Optional.of(new Before(
                playback.timeline(),
                playback.step(),
                selection.carProperty().get(),
                selection.spaceProperty().get(),
                page));
        selection.selectCar(Attendant.NONE);
        sidePanel.pageProperty().set(SidePanel.Page.EVENTS);
        player.pause();
        restart();
    }

    private void leave() {
        player.pause();
        playback.removeLimit();
        Timeline own = openDocument.state().shown().timeline();
        // Another input may have been opened in the meantime.
        Optional<Before> same = before.filter(earlier -> earlier.timeline() == own);
        openDocument.showOwnDay(same.map(Before::step).orElse(0));
        selection.selectCar(same.map(Before::car).orElse(Attendant.NONE));
        same.filter(earlier -> earlier.space() != Attendant.NONE)
                .ifPresent(earlier -> selection.selectSpace(earlier.space()));
        before.ifPresent(earlier -> sidePanel.pageProperty().set(earlier.page()));
        before = Optional.empty();
        next = Optional.empty();
        showsAnAnswer = false;
    }

    private void restart() {
        score = new Score();
        say("", Tone.PLAIN);
        askAfter(0);
    }

    private void askAfter(int step) {
        showsAnAnswer = false;
        next = Prediction.after(step, playback.timeline());
        playback.limitTo(next.map(prediction -> prediction.step() - 1)
                .orElse(playback.timeline().lastStep()));
    }

    /** The open document stays as it is, and comes back when practice is left. */
    private void newDay() {
        String last = score.isEmpty() ? "" : text("practice.lastDay", score.total());
        openDocument.showPracticeDay(PracticeDays.next(generator));
        say(last, Tone.PLAIN);
    }

    /** Says whether practice has taken the click. One that comes between two questions does nothing. */
    boolean answer(LotPick pick) {
        asked().ifPresent(prediction -> take(prediction, prediction.mark(pick)));
        return active.get() && prompt.get().phase() != Phase.FINISHED;
    }

    /** Answers with what was typed, goes to the next question, or starts a new day: whichever is due. */
    void goOn(String typed) {
        if (prompt.get().phase() == Phase.FINISHED) {
            newDay();
        } else if (showsAnAnswer) {
            leaveTheAnswer();
        } else {
            asked().ifPresentOrElse(prediction -> take(prediction, prediction.mark(typed)), player::end);
        }
    }

    private void take(Prediction prediction, Prediction.Mark mark) {
        if (mark instanceof Prediction.Wrong wrong) {
            score.count(prediction.step(), Optional.of(wrong.rule()));
            wrongPick = Optional.of(wrong.pick());
            say(text("check.bad", wrong.why()), Tone.WRONG);
        } else if (mark instanceof Prediction.NoAnswer none) {
            say(none.hint(), Tone.PLAIN);
        } else {
            score.count(prediction.step(), Optional.empty());
            say(text("practice.right"), Tone.RIGHT);
            playOnFrom(prediction.step());
        }
    }

    void showMe() {
        asked().ifPresent(prediction -> {
            score.count(prediction.step(), Optional.of(prediction.rule()));
            say(text("practice.shown", prediction.rule().wording()), Tone.PLAIN);
            showsAnAnswer = true;
            playback.holdAt(prediction.step());
            player.step();
        });
    }

    private void leaveTheAnswer() {
        say("", Tone.PLAIN);
        playOnFrom(next.orElseThrow().step());
    }

    /** For a clicker, which cannot answer: shows the answer at a question, and otherwise steps. */
    public void showMeOrStep() {
        asked().ifPresentOrElse(prediction -> showMe(), this::step);
    }

    /** One step forward, in practice or not. */
    public void step() {
        if (showsAnAnswer && playback.atEnd()) {
            leaveTheAnswer();
        } else {
            player.step();
        }
    }

    private void playOnFrom(int answered) {
        askAfter(answered);
        player.pause();
        player.playOrPause();
    }

    /** Skips the questions that are left, for a day too long to finish. */
    void finish() {
        askAfter(playback.timeline().lastStep());
        player.end();
    }

    private Optional<Prediction> asked() {
        return next.filter(prediction -> active.get() && !showsAnAnswer && playback.step() == prediction.step() - 1);
    }

    private void say(String words, Tone how) {
        feedback = words;
        tone = how;
        publish();
    }

    private void publish() {
        selection.wrongPickProperty().set(wrongPick.filter(pick -> tone == Tone.WRONG && asked().isPresent()));
        if (!active.get()) {
            prompt.set(new Prompt(Phase.OFF, "", "", Tone.PLAIN));
        } else if (next.isEmpty() && playback.step() == playback.timeline().lastStep()) {
            prompt.set(new Prompt(Phase.FINISHED, score.total(), score.advice(), Tone.PLAIN));
        } else {
            prompt.set(asked().map(this::asking).orElseGet(this::watching));
        }
    }

    private Prompt watching() {
        if (showsAnAnswer) {
            return new Prompt(Phase.WATCHING, "", feedback, Tone.PLAIN);
        }
        // A correction belongs to its question.
        return tone == Tone.RIGHT
                ? new Prompt(Phase.WATCHING, "", feedback + " " + whatHappens(), tone)
                : new Prompt(Phase.WATCHING, "", whatHappens(), Tone.PLAIN);
    }

    private String whatHappens() {
        String goal = text(next.isPresent() ? "practice.toQuestion" : "practice.toEnd");
        return text(player.playingProperty().get() ? "practice.playing" : "practice.paused", goal);
    }

    private Prompt asking(Prediction prediction) {
        String how = text(prediction.isArrival() ? "practice.how.space" : "practice.how.car");
        return new Prompt(
                prediction.isArrival() ? Phase.ASKING_FOR_A_SPACE : Phase.ASKING_FOR_A_CAR,
                "",
                feedback.isEmpty() ? how : tone == Tone.RIGHT ? text("practice.rightAndNext", how) : feedback,
                tone);
    }

    public ReadOnlyBooleanProperty activeProperty() {
        return active.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Prompt> promptProperty() {
        return prompt.getReadOnlyProperty();
    }
}
