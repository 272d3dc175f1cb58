package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.simulation.Limits;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.IntFunction;

/** The size and lettering that all cars in one place share. {@code breadth} is across the car. */
record CarStyle(Day day, double length, double breadth, boolean hasWindows, Lettering number, Lettering weight) {
    /** The share of a car's length between its two windows. */
    static final double ROOF = 0.66;

    // A rounded weight does not match the arithmetic, so tonnes are kept for weights past the contest's.
    private static final List<IntFunction<String>> WEIGHTS = List.of(
            weight -> text("unit.kg", Figures.number(weight)),
            weight -> text("unit.kg.tight", weight),
            weight -> weight > Limits.CONTEST.weight()
                    ? text("unit.tonnes", Math.round(weight / 1000.0))
                    : text("unit.kg.tight", weight));

    static CarStyle of(Day day, int heaviest, double length, double breadth, boolean upright) {
        double room = upright ? breadth * (breadth > 64 ? 0.76 : 0.86) : length * ROOF;
        double height = upright ? length * 0.46 : breadth * 0.92;
        // The weight is never written larger than the number, however long that is.
        double weightSize = Math.max(
                Lettering.LEGIBLE, Math.min(height * 0.28, 0.8 * room / Fonts.ems(Integer.toString(day.cars()), true)));

        Lettering weight = height < 2.3 * Lettering.LEGIBLE
                ? Lettering.NONE
                : Lettering.fit(WEIGHTS, heaviest, false, weightSize, room);
        double numberSize = Math.max(Lettering.LEGIBLE, height * (weight.isBlank() ? 0.62 : 0.44));
        Lettering number = Lettering.fit(List.of(Integer::toString), day.cars(), true, numberSize, room);
        if (number.isBlank() && !upright) {
            // The number matters more than the windows.
            Lettering across = Lettering.fit(List.of(Integer::toString), day.cars(), false, numberSize, length * 0.94);
            return new CarStyle(day, length, breadth, across.isBlank(), across, Lettering.NONE);
        }
        return new CarStyle(day, length, breadth, true, number, weight);
    }
}
