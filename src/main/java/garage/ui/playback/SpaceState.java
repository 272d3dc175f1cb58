package garage.ui.playback;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;

/** One space at the current step. */
public final class SpaceState {
    private final int number;
    private final ReadOnlyIntegerWrapper car = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper next = new ReadOnlyBooleanWrapper();

    SpaceState(int number) {
        this.number = number;
    }

    void set(int occupant, boolean isChanged, boolean isNext) {
        car.set(occupant);
        changed.set(isChanged);
        next.set(isNext);
    }

    public int number() {
        return number;
    }

    /** The car in it, or {@link Attendant#NONE}. */
    public ReadOnlyIntegerProperty carProperty() {
        return car.getReadOnlyProperty();
    }

    /** Whether a car came or went in the current step. */
    public ReadOnlyBooleanProperty changedProperty() {
        return changed.getReadOnlyProperty();
    }

    /** Whether the next car to arrive would get it. */
    public ReadOnlyBooleanProperty nextProperty() {
        return next.getReadOnlyProperty();
    }
}
