package garage.ui.lot;

import garage.simulation.Day;
import garage.ui.view.Theme;
import java.util.function.DoubleFunction;
import javafx.geometry.Rectangle2D;

/** How the lot shares its height between the spaces and the queue, for one day at one size. */
record LotLayout(BayStyle bays, double groundHeight, QueuePlan queue, CarStyle waitingCar, Rectangle2D strip) {
    static final double GAP = 8;

    /** The strip reaches this far into the margin under the spaces, which makes room for the places' numbers. */
    private static final double OVERLAP = 4;

    /** More spaces than this need all the height for their own lettering. */
    private static final int FEW_SPACES = 15;

    private static final double WAITING_TO_PARKED = 0.6;
    private static final double LARGEST_SHARE = 0.3;

    /** All that a layout depends on, beside the day. */
    record Size(double width, double height, double em, boolean practising) {}

    static LotLayout of(Day day, Size size) {
        int heaviest = day.topWeight();
        double width = size.width() - 2 * GAP;
        DoubleFunction<QueuePlan> plans = height -> QueuePlan.of(day, heaviest, size.practising(), height);
        double share = day.spaces() > 40 ? 0.095 : 0.13;
        double usual =
                Math.round(Math.max(2.7 * size.em(), Math.min(size.height() * share, day.spaces() > 100 ? 60 : 120)));
        double height = usual;
        BayStyle bays = bays(day, heaviest, size, height);
        QueuePlan queue = plans.apply(usual);
        boolean mayGrow = day.spaces() <= FEW_SPACES
                && (day.cars() > day.spaces() || size.practising())
                && queue.widthForAll() < width;
        // A higher strip makes the parked cars shorter, so their length is asked for twice.
        for (int round = 0; mayGrow && round < 2; round++) {
            double wanted = Math.min(
                    size.height() * LARGEST_SHARE,
                    usual * WAITING_TO_PARKED * bays.car().length() / queue.length());
            height = Math.max(
                    usual,
                    Math.floor(QueuePlan.shrunk(plans, wanted, QueuePlan::widthForAll, width)
                            .height()));
            bays = bays(day, heaviest, size, height);
        }
        queue = QueuePlan.shrunk(plans, height, QueuePlan::widthForBothEnds, width);
        double ground = groundHeight(size, height);
        return new LotLayout(
                bays,
                ground,
                queue,
                CarStyle.of(day, heaviest, queue.length(), queue.breadth(), false),
                new Rectangle2D(GAP, ground - OVERLAP, Math.max(0, width), height + OVERLAP));
    }

    private static BayStyle bays(Day day, int heaviest, Size size, double queueHeight) {
        return BayStyle.of(
                LotPlan.fit(day.spaces(), size.width(), groundHeight(size, queueHeight), size.em() / Theme.USUAL_EM),
                day,
                heaviest);
    }

    private static double groundHeight(Size size, double queueHeight) {
        return Math.max(1, size.height() - queueHeight - GAP);
    }
}
