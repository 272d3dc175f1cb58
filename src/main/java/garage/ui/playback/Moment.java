package garage.ui.playback;

import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.util.List;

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

    public List<Movement> movements() {
        return timeline.movements(step);
    }

    /** The space that the car of the asked event leaves, or {@link Attendant#NONE}. It is shown as free already. */
    public int spaceBeingFreed() {
        return asked < 0 ? timeline.visit(-asked).space() : Attendant.NONE;
    }

    public int taken() {
        return timeline.taken(step) - (asked < 0 ? 1 : 0);
    }

    /** What was paid in this step. */
    public long fee() {
        return step == 0 ? 0 : timeline.revenue(step) - timeline.revenue(step - 1);
    }
}
