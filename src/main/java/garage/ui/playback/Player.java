package garage.ui.playback;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;

/** Moves playback on, by the clock or by hand. Any move by hand pauses. */
public final class Player {
    private static final double FASTEST_ANIMATED = 2;
    private static final double LONGEST_MOTION_SECONDS = 1.1;
    // Ten seconds of sixtieths add up to a hair under ten.
    private static final double ROUNDING = 1e-6;

    private final Playback playback;
    private final Clock clock;
    private final ObjectProperty<Speed> speed;
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper();
    private double eventsDue;

    public Player(Playback playback, Clock clock, ObjectProperty<Speed> speed) {
        this.playback = playback;
        this.clock = clock;
        this.speed = speed;
        playback.timelineProperty().subscribe(timeline -> pause());
    }

    public void playOrPause() {
        if (playing.get()) {
            pause();
            return;
        }
        if (playback.atEnd() && playback.horizon().hidesFuture()) {
            return;
        }
        playing.set(true);
        eventsDue = 0;
        clock.start(this::tick);
        // The first move comes at once, so that a slow speed does not look like a dead button.
        if (playback.atEnd()) {
            playback.seek(0);
        } else {
            advance(1);
        }
    }

    public void pause() {
        clock.stop();
        playing.set(false);
    }

    private void tick(double seconds) {
        eventsDue += seconds * rate();
        int events = (int) (eventsDue + ROUNDING);
        eventsDue -= events;
        advance(events);
    }

    private void advance(int events) {
        if (events == 1 && rate() <= FASTEST_ANIMATED) {
            playback.stepForward();
        } else {
            playback.seek(playback.step() + events);
        }
        if (playback.atEnd()) {
            pause();
        }
    }

    public void step() {
        pause();
        playback.stepForward();
    }

    public void back() {
        seek(playback.step() - 1);
    }

    public void rewind() {
        seek(0);
    }

    public void end() {
        seek(playback.timeline().lastStep());
    }

    public void seek(int step) {
        pause();
        playback.seek(step);
    }

    public void faster() {
        shiftSpeed(1);
    }

    public void slower() {
        shiftSpeed(-1);
    }

    /** Goes by the real rates, since "the whole day in ten seconds" is slow for a short day. */
    private void shiftSpeed(int by) {
        List<Speed> speeds = Arrays.stream(Speed.values())
                .sorted(Comparator.comparingDouble(each -> each.eventsASecond(playback.timeline())))
                .toList();
        speed.set(speeds.get(Math.max(0, Math.min(speeds.size() - 1, speeds.indexOf(speed.get()) + by))));
    }

    /** How long a step's animation may take, so that it ends before the next step. */
    public double motionSeconds() {
        return playing.get() ? Math.min(LONGEST_MOTION_SECONDS, 0.9 / rate()) : LONGEST_MOTION_SECONDS;
    }

    private double rate() {
        return speed.get().eventsASecond(playback.timeline());
    }

    public ReadOnlyBooleanProperty playingProperty() {
        return playing.getReadOnlyProperty();
    }

    public ObjectProperty<Speed> speedProperty() {
        return speed;
    }
}
