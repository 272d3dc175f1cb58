package garage.ui.playback;

import garage.simulation.Attendant;
import garage.simulation.Timeline;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** The day at one step. The step is the only thing that can be set; everything else follows it. */
public final class Playback {
    private final ReadOnlyObjectWrapper<List<SpaceState>> spaces = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<CarQueue> queue = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyLongWrapper revenue = new ReadOnlyLongWrapper();
    private final ReadOnlyObjectWrapper<Moment> moment = new ReadOnlyObjectWrapper<>();
    private final ObservableValue<Timeline> timeline = moment.map(Moment::timeline);

    public Playback(Timeline first) {
        show(first, 0);
    }

    public void show(Timeline day, int step) {
        List<SpaceState> states = IntStream.rangeClosed(1, day.day().spaces())
                .mapToObj(SpaceState::new)
                .toList();
        publish(day, states, step, false);
    }

    /** A step outside the day means its nearer end. */
    public void seek(int step) {
        if (step != step()) {
            publish(timeline(), spaces.get(), step, false);
        }
    }

    public void stepForward() {
        if (!atEnd()) {
            publish(timeline(), spaces.get(), step() + 1, true);
        }
    }

    private void publish(Timeline day, List<SpaceState> states, int wanted, boolean stepped) {
        int step = Math.max(0, Math.min(wanted, day.lastStep()));
        int changed = step == 0 ? Attendant.NONE : day.movements(step).get(0).space();
        int next = step == day.lastStep() ? Attendant.NONE : day.nextSpace(step);
        for (SpaceState state : states) {
            state.set(day.occupant(step, state.number()), state.number() == changed, state.number() == next);
        }
        spaces.set(states);
        queue.set(new CarQueue(day, step));
        revenue.set(day.revenue(step));
        // Last, so that whoever hears of a new moment finds all the other properties up to date.
        moment.set(new Moment(day, step, stepped));
    }

    public Timeline timeline() {
        return moment.get().timeline();
    }

    public int step() {
        return moment.get().step();
    }

    public boolean atEnd() {
        return step() == timeline().lastStep();
    }

    /** One state a space. The list is replaced when the day is. */
    public ReadOnlyObjectProperty<List<SpaceState>> spacesProperty() {
        return spaces.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<CarQueue> queueProperty() {
        return queue.getReadOnlyProperty();
    }

    public ReadOnlyLongProperty revenueProperty() {
        return revenue.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Moment> momentProperty() {
        return moment.getReadOnlyProperty();
    }

    public ObservableValue<Timeline> timelineProperty() {
        return timeline;
    }
}
