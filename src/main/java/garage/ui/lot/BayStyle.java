package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The lettering and the cars of every space in one plan.
 *
 * @param strip the height of the band that has a space's number and rate
 * @param inset the gap between that lettering and the space's sides
 */
record BayStyle(LotPlan plan, Lettering number, Lettering rate, Hints hints, double strip, double inset, CarStyle car) {
    /** The text size in pixels at a scale of 1, then the inset and the strip in multiples of the text size. */
    private record Proportions(double textSize, double inset, double strip) {}

    private static final Proportions UPRIGHT = new Proportions(12.5, 0.45, 1.7);
    private static final Proportions SIDEWAYS = new Proportions(10.5, 0.33, 1.4);

    /** Text grows a little more slowly than the space that it is in. */
    private static final double TEXT_GROWTH = 0.8;

    private static final double LEAST_INSET = 2.5;
    private static final double RATE_TO_NUMBER = 0.95;
    private static final double WORD_GAP_EMS = 0.3;

    private static final double UPRIGHT_MOUTH_EMS = 0.6;
    private static final double UPRIGHT_LENGTH_TO_BAY_WIDTH = 1.35;
    private static final double UPRIGHT_BREADTH_TO_BAY_WIDTH = 0.78;
    private static final double UPRIGHT_BREADTH_TO_LENGTH = 0.62;

    private static final double SIDEWAYS_CLEARANCE = 3;
    private static final double SIDEWAYS_LENGTH_TO_DEPTH = 2.8;
    private static final double SIDEWAYS_BREADTH_TO_LENGTH = 0.52;

    private static final List<IntFunction<String>> RATES = List.of(
            rate -> text("unit.rate", Figures.money(rate)), Figures::money, rate -> "$" + Figures.rounded(rate));

    static BayStyle of(LotPlan plan, Day day, int heaviest) {
        Proportions proportions = plan.upright() ? UPRIGHT : SIDEWAYS;
        double size = Math.max(Lettering.LEGIBLE, proportions.textSize() * Math.pow(plan.scale(), TEXT_GROWTH));
        double inset = Math.max(LEAST_INSET, size * proportions.inset());
        double strip = size * proportions.strip();

        double room = plan.bayWidth() - 2 * inset;
        Lettering number = Lettering.fit(List.of(Integer::toString), day.spaces(), true, size, room);
        double numberWidth =
                Fonts.ems(Integer.toString(day.spaces()), true) * number.font().getSize();
        Lettering rate = Lettering.fit(
                RATES, day.topRate(), false, size * RATE_TO_NUMBER, room - numberWidth - size * WORD_GAP_EMS);

        double depth = plan.bayHeight() - strip;
        CarStyle car = plan.upright()
                ? uprightCar(day, heaviest, plan.bayWidth(), depth - size * UPRIGHT_MOUTH_EMS)
                : sidewaysCar(day, heaviest, plan.bayWidth(), depth - SIDEWAYS_CLEARANCE);
        Hints hints = Hints.fit(day.cars(), size, plan.bayWidth() - 2 * LEAST_INSET, depth - 2);
        return new BayStyle(plan, number, rate, hints, strip, inset, car);
    }

    private static CarStyle uprightCar(Day day, int heaviest, double width, double depth) {
        double length = Math.min(depth, width * UPRIGHT_LENGTH_TO_BAY_WIDTH);
        double breadth = Math.min(width * UPRIGHT_BREADTH_TO_BAY_WIDTH, length * UPRIGHT_BREADTH_TO_LENGTH);
        return CarStyle.of(day, heaviest, length, breadth, true);
    }

    private static CarStyle sidewaysCar(Day day, int heaviest, double width, double depth) {
        double length = Math.min(width - 2 * SIDEWAYS_CLEARANCE, depth * SIDEWAYS_LENGTH_TO_DEPTH);
        return CarStyle.of(day, heaviest, length, Math.min(depth, length * SIDEWAYS_BREADTH_TO_LENGTH), false);
    }
}
