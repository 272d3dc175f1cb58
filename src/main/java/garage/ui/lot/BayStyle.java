package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.IntFunction;
import javafx.geometry.Dimension2D;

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
        Proportions proportions = proportions(plan);
        double size = textSize(plan);
        double inset = Math.max(LEAST_INSET, size * proportions.inset());
        double strip = size * proportions.strip();

        double room = plan.bayWidth() - 2 * inset;
        Lettering number = Lettering.fit(List.of(Integer::toString), day.spaces(), true, size, room);
        double numberWidth =
                Fonts.ems(Integer.toString(day.spaces()), true) * number.font().getSize();
        Lettering rate = Lettering.fit(
                RATES, day.topRate(), false, size * RATE_TO_NUMBER, room - numberWidth - size * WORD_GAP_EMS);

        Dimension2D carSize = carSize(plan);
        CarStyle car = CarStyle.of(day, heaviest, carSize.getWidth(), carSize.getHeight(), plan.upright());
        Hints hints = Hints.fit(day.cars(), size, plan.bayWidth() - 2 * LEAST_INSET, plan.bayHeight() - strip - 2);
        return new BayStyle(plan, number, rate, hints, strip, inset, car);
    }

    private static Proportions proportions(LotPlan plan) {
        return plan.upright() ? UPRIGHT : SIDEWAYS;
    }

    private static double textSize(LotPlan plan) {
        return Math.max(Lettering.LEGIBLE, proportions(plan).textSize() * Math.pow(plan.scale(), TEXT_GROWTH));
    }

    /** A parked car's length as the width, and its breadth as the height. */
    static Dimension2D carSize(LotPlan plan) {
        double depth = plan.bayHeight() - textSize(plan) * proportions(plan).strip();
        return plan.upright()
                ? uprightCar(plan.bayWidth(), depth - textSize(plan) * UPRIGHT_MOUTH_EMS)
                : sidewaysCar(plan.bayWidth(), depth - SIDEWAYS_CLEARANCE);
    }

    private static Dimension2D uprightCar(double width, double depth) {
        double length = Math.min(depth, width * UPRIGHT_LENGTH_TO_BAY_WIDTH);
        return new Dimension2D(
                length, Math.min(width * UPRIGHT_BREADTH_TO_BAY_WIDTH, length * UPRIGHT_BREADTH_TO_LENGTH));
    }

    private static Dimension2D sidewaysCar(double width, double depth) {
        double length = Math.min(width - 2 * SIDEWAYS_CLEARANCE, depth * SIDEWAYS_LENGTH_TO_DEPTH);
        return new Dimension2D(length, Math.min(depth, length * SIDEWAYS_BREADTH_TO_LENGTH));
    }
}
