package garage.ui.playback;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;

/** One space at the current step. */
public final class SpaceState {
    private final int number;
    private final ReadOnlyIntegerWrapper car = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper carThatLeft = new ReadOnlyIntegerWrapper();
    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper firstFree = new ReadOnlyBooleanWrapper();

    SpaceState(int number) {
        this.number = number;
    }

    void set(int occupant, int left, boolean isChanged, boolean isFirstFree) {
        car.set(occupant);
        carThatLeft.set(left);
        changed.set(isChanged);
        firstFree.set(isFirstFree);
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

    /** The car that left it in the current step, or {@link Attendant#NONE}. */
    public ReadOnlyIntegerProperty carThatLeftProperty() {
        return carThatLeft.getReadOnlyProperty();
    }

    /** Whether it is the free space with the lowest number, while a car is still to come. */
    public ReadOnlyBooleanProperty firstFreeProperty() {
        return firstFree.getReadOnlyProperty();
    }
}
