package garage.ui.playback;

import garage.simulation.Attendant;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;

/** The one car or space that the lot and the tables both mark. */
public final class Selection {
    private final ReadOnlyIntegerWrapper car = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper space = new ReadOnlyIntegerWrapper();

    public Selection(Playback playback) {
        playback.timelineProperty().subscribe(timeline -> selectCar(Attendant.NONE));
    }

    public void selectCar(int number) {
        space.set(Attendant.NONE);
        car.set(number);
    }

    public void selectSpace(int number) {
        car.set(Attendant.NONE);
        space.set(number);
    }

    public ReadOnlyIntegerProperty carProperty() {
        return car.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty spaceProperty() {
        return space.getReadOnlyProperty();
    }
}
