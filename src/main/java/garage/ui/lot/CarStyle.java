package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.simulation.Limits;
import garage.ui.text.Figures;
import java.util.List;
import java.util.function.IntFunction;

/** The size and lettering that all cars in one place share. {@code breadth} is across the car. */
record CarStyle(Day day, double length, double breadth, Lettering number, Lettering weight) {
    /** The share of a car's length between its two windows. */
    static final double ROOF = 0.66;

    private static final List<IntFunction<String>> WEIGHTS = List.of(
            weight -> text("unit.kg", Figures.number(weight)),
            weight -> text("unit.kg.tight", weight),
            weight -> text("unit.kg.tight", Figures.rounded(weight)));

    static CarStyle of(Day day, int heaviest, double length, double breadth, boolean upright) {
        double room = upright ? breadth * (breadth > 64 ? 0.76 : 0.86) : length * ROOF;
        double height = upright ? length * 0.46 : breadth * 0.92;
        double weightSize = Math.max(Lettering.LEGIBLE, height * 0.28);
        // A rounded weight would not match the arithmetic, so it is kept for weights past the contest's.
        Lettering weight = height < 2.3 * Lettering.LEGIBLE
                ? Lettering.NONE
                : Lettering.fit(
                        WEIGHTS.subList(0, heaviest > Limits.CONTEST.weight() ? 3 : 2),
                        heaviest,
                        false,
                        weightSize,
                        room);
        double numberSize = Math.max(Lettering.LEGIBLE, height * (weight == Lettering.NONE ? 0.62 : 0.44));
        Lettering number = Lettering.fit(List.of(Integer::toString), day.cars(), true, numberSize, room);
        return new CarStyle(day, length, breadth, number, weight);
    }
}
