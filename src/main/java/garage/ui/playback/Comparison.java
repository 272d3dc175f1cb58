package garage.ui.playback;

import garage.check.trial.Charges;
import garage.simulation.Day;
import java.math.BigInteger;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;

/** What a wrong program made of one day, to be shown beside what the rules make of it. */
public record Comparison(Day day, BigInteger answer, Optional<Charges> charges) {
    /** Empty while playback is on another day, or hides the future. */
    public static ObservableValue<Optional<Comparison>> onDayOf(
            Playback playback, ObservableValue<Optional<Comparison>> any) {
        return Bindings.createObjectBinding(
                () -> any.getValue()
                        .filter(comparison -> !playback.horizon().hidesFuture()
                                && comparison.day.equals(playback.timeline().day())),
                any,
                playback.timelineProperty(),
                playback.horizonProperty());
    }
}
