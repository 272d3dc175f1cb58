package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.text.Font;

/** The lettering and the cars of every space in one plan. {@code strip} is the height of a space's number and rate. */
record BayStyle(LotPlan plan, Lettering number, Lettering rate, Font hint, double strip, double inset, CarStyle car) {
    private static final List<IntFunction<String>> RATES = List.of(
            rate -> text("unit.rate", Figures.money(rate)), Figures::money, rate -> "$" + Figures.rounded(rate));

    static BayStyle of(LotPlan plan, Day day, int heaviest) {
        double size = Math.max(Lettering.LEGIBLE, (plan.upright() ? 12.5 : 10.5) * Math.pow(plan.scale(), 0.8));
        double inset = Math.max(2.5, size * (plan.upright() ? 0.45 : 0.33));
        double room = plan.bayWidth() - 2 * inset;
        Lettering number = Lettering.fit(List.of(Integer::toString), day.spaces(), true, size, room);
        double numberWidth =
                Fonts.ems(Integer.toString(day.spaces()), true) * number.font().getSize();
        int highest = day.topRate();
        Lettering rate = Lettering.fit(RATES, highest, false, size * 0.95, room - numberWidth - size * 0.3);
        double strip = size * (plan.upright() ? 1.7 : 1.4);
        double depth = plan.bayHeight() - strip - (plan.upright() ? size * 0.6 : 3);
        double length =
                plan.upright() ? Math.min(depth, plan.bayWidth() * 1.35) : Math.min(plan.bayWidth() - 6, depth * 2.8);
        double breadth =
                plan.upright() ? Math.min(plan.bayWidth() * 0.78, length * 0.62) : Math.min(depth, length * 0.52);
        return new BayStyle(
                plan,
                number,
                rate,
                Fonts.regular(size),
                strip,
                inset,
                CarStyle.of(day, heaviest, length, breadth, plan.upright()));
    }
}
