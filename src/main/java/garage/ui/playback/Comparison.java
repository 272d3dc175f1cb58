package garage.ui.playback;

import garage.check.trial.Charges;
import garage.simulation.Day;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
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

    /** What the program charged the cars that have parked, by the rules, up to a step. */
    public OptionalLong totalAt(int step) {
        return charges.stream()
                .mapToLong(known -> IntStream.rangeClosed(1, day.cars())
                        .filter(car -> known.rules().visit(car).parking() <= step)
                        .mapToLong(car -> known.paid(car, day))
                        .sum())
                .findFirst();
    }
}
