package garage.ui.playback;

import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.util.List;
import java.util.Optional;

/**
 * One step of one day.
 *
 * @param stepped whether it was reached by a single step forward, not by a seek
 * @param asked the next event while practice asks about it, as the input has it, and otherwise 0
 */
public record Moment(Timeline timeline, int step, boolean stepped, Horizon horizon, int asked) {
    public Day day() {
        return timeline.day();
    }

    /** Not in practice, and not while the day is being written. */
    public boolean knowsTheWholeDay() {
        return !horizon.hidesFuture() && day().isFinished();
    }

    public List<Movement> movements() {
        return timeline.movements(step);
    }

    /** The space that the car of the asked event leaves, or {@link Attendant#NONE}. It is shown as free already. */
    public int spaceBeingFreed() {
        return asked < 0 ? timeline.visit(-asked).space() : Attendant.NONE;
    }

    /** The departure that the sentence tells of: at a question the one asked about, and otherwise this step's. */
    public Optional<Movement> departure() {
        return timeline.movements(asked == 0 ? step : step + 1).stream()
                .filter(move -> move.action() == Movement.Action.LEAVE)
                .findFirst();
    }

    public int taken() {
        return timeline.taken(step) - (asked < 0 ? 1 : 0);
    }

    /** What was paid in this step. */
    public long fee() {
        return step == 0 ? 0 : timeline.revenue(step) - timeline.revenue(step - 1);
    }
}
