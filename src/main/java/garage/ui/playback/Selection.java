package garage.ui.playback;

import garage.simulation.Attendant;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.SimpleObjectProperty;

/** The one car or space that the lot and the tables both mark. */
public final class Selection {
    private final ReadOnlyIntegerWrapper car = new ReadOnlyIntegerWrapper();
    private final ReadOnlyIntegerWrapper space = new ReadOnlyIntegerWrapper();

    private final ObjectProperty<Optional<LotPick>> wrongPick = new SimpleObjectProperty<>(Optional.empty());
    private Predicate<LotPick> firstRefusal = pick -> false;

    public Selection(Playback playback) {
        playback.timelineProperty().subscribe(timeline -> selectCar(Attendant.NONE));
    }

    /** Lets a feature take a pick for its own, in place of its being selected. */
    public void offerPicksTo(Predicate<LotPick> taker) {
        firstRefusal = taker;
    }

    /** Says whether the pick was taken. */
    public boolean offer(LotPick pick) {
        return firstRefusal.test(pick);
    }

    public void selectCar(int number) {
        space.set(Attendant.NONE);
        car.set(number);
    }

    public void selectSpace(int number) {
        car.set(Attendant.NONE);
        space.set(number);
    }

    /** What practice has just marked as a wrong answer. */
    public ObjectProperty<Optional<LotPick>> wrongPickProperty() {
        return wrongPick;
    }

    public boolean isWrong(LotPick pick) {
        return wrongPick.get().isPresent() && wrongPick.get().get().equals(pick);
    }

    public ReadOnlyIntegerProperty carProperty() {
        return car.getReadOnlyProperty();
    }

    public ReadOnlyIntegerProperty spaceProperty() {
        return space.getReadOnlyProperty();
    }
}
