package garage.ui.playback;

import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.util.List;

/**
 * One step of one day.
 *
 * @param stepped whether it was reached by a single step forward, not by a seek
 */
public record Moment(Timeline timeline, int step, boolean stepped, Horizon horizon) {
    public Day day() {
        return timeline.day();
    }

    public List<Movement> movements() {
        return timeline.movements(step);
    }

    /** What was paid in this step. */
    public long fee() {
        return step == 0 ? 0 : timeline.revenue(step) - timeline.revenue(step - 1);
    }
}
