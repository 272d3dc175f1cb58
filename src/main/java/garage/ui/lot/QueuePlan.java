package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.simulation.Limits;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * The sizes in the queue's strip, which stay the same all day. They follow from the numbers of spaces and cars alone, and so
 * tell practice nothing of how long the queue will get.
 *
 * @param mostWaiting how many cars could wait, beside the one that practice asks about
 * @param gate where the barrier stands
 * @param countWidth the room for the count of cars that are left out
 * @param arrivalWidth the room for the car that practice asks about, or 0 outside practice
 */
record QueuePlan(
        int mostWaiting,
        double textSize,
        double length,
        double breadth,
        double gate,
        double countWidth,
        double arrivalWidth) {
    private static final double BREADTH_TO_HEIGHT = 0.74;
    private static final double LEAST_HEIGHT = 24;

    /** With cars that fill a strip of that height. */
    static QueuePlan of(Day day, int heaviest, boolean practising, double height) {
        double size = Math.max(11, height * 0.21);
        double breadth = height * BREADTH_TO_HEIGHT;
        double length = breadth * (heaviest > Limits.CONTEST.weight() ? 2.5 : 2.1);
        return new QueuePlan(
                Math.max(0, day.cars() - day.spaces() - (practising ? 1 : 0)),
                size,
                length,
                breadth,
                Math.round(size * (Fonts.ems(text("lot.queue"), true) + 2)),
                size * (Fonts.ems(text("lot.more", Figures.number(day.cars())), false) + 1),
                practising ? length + size * (Fonts.ems(text("lot.arrives"), false) + 2.6) : 0);
    }

    /** The largest plan, for a strip no higher than {@code height}, in which what is {@code needed} fits the width. */
    static QueuePlan shrunk(
            DoubleFunction<QueuePlan> plans, double height, ToDoubleFunction<QueuePlan> needed, double width) {
        QueuePlan plan = plans.apply(height);
        while (needed.applyAsDouble(plan) > width && plan.height() > LEAST_HEIGHT) {
            plan = plans.apply(
                    Math.max(LEAST_HEIGHT - 1, plan.height() * Math.min(0.99, width / needed.applyAsDouble(plan))));
        }
        return plan;
    }

    double height() {
        return breadth / BREADTH_TO_HEIGHT;
    }

    /** Where the first car's place begins. */
    double first() {
        return gate + textSize;
    }

    /** The distance from one car to the next. */
    double pitch() {
        return length + textSize * 0.6;
    }

    double widthForAll() {
        return first() + mostWaiting * pitch() + arrivalWidth;
    }

    /** For the front car, the count and the last car. */
    double widthForBothEnds() {
        return Math.min(widthForAll(), first() + 2 * pitch() + countWidth + arrivalWidth);
    }

    /** How many of the waiting cars are drawn in a strip of that width. */
    int carsShown(int waiting, boolean isAsked, double width) {
        double room = width - first() - (isAsked ? arrivalWidth : 0);
        return waiting * pitch() <= room ? waiting : Math.max(0, (int) ((room - countWidth) / pitch()));
    }
}
