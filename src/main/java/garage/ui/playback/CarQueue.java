package garage.ui.playback;

import garage.simulation.Timeline;

/**
 * The queue at one step, as a view into the timeline, so that a million waiting cars cost no more than one.
 *
 * @param arriving the car that practice asks about, which is not in the queue, or 0
 */
public record CarQueue(Timeline timeline, int step, int arriving) {
    public int length() {
        return timeline.waiting(step);
    }

    /** The car at a place, where place 1 is the front. */
    public int car(int place) {
        return timeline.waitingCar(step, place);
    }

    public boolean grewThisStep() {
        return step > 0 && length() > timeline.waiting(step - 1);
    }
}
