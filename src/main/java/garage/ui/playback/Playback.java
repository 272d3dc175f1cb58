package garage.ui.playback;

import garage.simulation.Attendant;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** One day at one step, with a limit during practice. Everything that the views bind to follows from those three. */
public final class Playback {
    private final ReadOnlyObjectWrapper<List<SpaceState>> spaces = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<CarQueue> queue = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyLongWrapper revenue = new ReadOnlyLongWrapper();
    private final ReadOnlyObjectWrapper<Moment> moment = new ReadOnlyObjectWrapper<>();
    private final ObservableValue<Timeline> timeline = moment.map(Moment::timeline);

    private final ObservableValue<Horizon> horizon = moment.map(Moment::horizon);
    private OptionalInt limit = OptionalInt.empty();
    private boolean asks;
    private int furthest;

    public Playback(Timeline first) {
        show(first, 0);
    }

    /** A hidden future stays hidden, so another day then starts at step 0. */
    public void show(Timeline day, int step) {
        limit = limit.isPresent() ? OptionalInt.of(0) : limit;
        furthest = 0;
        // An event that is typed changes no space, so the lot need not be drawn anew.
        List<SpaceState> states =
                moment.get() != null && day.day().hasTheValuesOf(timeline().day())
                        ? spaces.get()
                        : IntStream.rangeClosed(1, day.day().spaces())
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

    /** Lets playback go no further than a step, where it asks about the next. All that it has not reached is hidden. */
    public void limitTo(int step) {
        limit(step, true);
    }

    /** The same, but that step is shown as itself, with no question. */
    public void holdAt(int step) {
        limit(step, false);
    }

    private void limit(int step, boolean withAQuestion) {
        asks = withAQuestion;
        furthest = limit.isPresent() ? Math.min(furthest, step) : 0;
        limit = OptionalInt.of(step);
        publish(timeline(), spaces.get(), step(), false);
    }

    public void removeLimit() {
        limit = OptionalInt.empty();
        publish(timeline(), spaces.get(), step(), false);
    }

    private void publish(Timeline day, List<SpaceState> states, int wanted, boolean stepped) {
        int step = Math.max(0, Math.min(wanted, limit.orElse(day.lastStep())));
        furthest = Math.max(furthest, step);
        int asked = asks && limit.equals(OptionalInt.of(step)) && step < day.lastStep()
                ? day.day().event(step + 1)
                : 0;
        Moment now = new Moment(
                day,
                step,
                stepped,
                new Horizon(limit.isPresent() ? furthest : day.lastStep(), limit.isPresent()),
                asked);
        int freed = now.spaceBeingFreed();
        Optional<Movement> change =
                day.movements(asked < 0 ? step + 1 : step).stream().findFirst();
        int changed = change.map(Movement::space).orElse(Attendant.NONE);
        int left = change.filter(move -> move.action() == Movement.Action.LEAVE)
                .map(Movement::car)
                .orElse(Attendant.NONE);
        int firstFree = day.expected(step) == 0 || limit.isPresent() ? Attendant.NONE : day.nextSpace(step);
        for (SpaceState state : states) {
            state.set(
                    state.number() == freed ? Attendant.NONE : day.occupant(step, state.number()),
                    state.number() == changed ? left : Attendant.NONE,
                    state.number() == changed,
                    state.number() == firstFree);
        }
        spaces.set(states);
        queue.set(new CarQueue(day, step, Math.max(asked, Attendant.NONE)));
        revenue.set(day.revenue(step));
        // Last, so that whoever hears of a new moment finds all the other properties up to date.
        moment.set(now);
    }

    public Timeline timeline() {
        return moment.get().timeline();
    }

    public int step() {
        return moment.get().step();
    }

    /** At the end of the day, or at the limit. */
    public boolean atEnd() {
        return step() == limit.orElse(timeline().lastStep());
    }

    public Horizon horizon() {
        return moment.get().horizon();
    }

    public ObservableValue<Horizon> horizonProperty() {
        return horizon;
    }

    /** One state a space. The list is replaced when the day's rates or weights are. */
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
