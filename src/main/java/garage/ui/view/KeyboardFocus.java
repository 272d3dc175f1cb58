package garage.ui.view;

import java.util.EnumMap;
import java.util.Map;

/** Lets one panel hand the keyboard to another without knowing its controls. */
public final class KeyboardFocus {
    public enum Place {
        PLAYBACK,
        EVENTS,
        CARS,
        SPACES,
        INPUT,
        CHECK
    }

    private final Map<Place, Runnable> takers = new EnumMap<>(Place.class);

    public void offer(Place place, Runnable takeFocus) {
        takers.put(place, takeFocus);
    }

    public void moveTo(Place place) {
        takers.getOrDefault(place, () -> {}).run();
    }
}
