package garage.ui.lot;

import garage.simulation.Day;
import garage.ui.view.Theme;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;

/**
 * How the lot shares its height between the spaces and the queue, for one day at one size.
 *
 * <p>The queue starts as one row of the smallest cars. It takes more rows until it holds every car, or until the parked cars
 * would be smaller than the waiting ones. If it holds them all, its cars then grow until they are in proportion to the parked.
 *
 * @param box where the queue is; the car that practice asks about stands to the right of it
 */
record LotLayout(BayStyle bays, double groundHeight, QueuePlan queue, CarStyle waitingCar, Rectangle2D box) {
    static final double GAP = 8;

    private static final double WAITING_TO_PARKED = 0.6;

    /** All that a layout depends on, beside the day's rates and weights. {@code waiting} is the queue to plan for. */
    record Size(double width, double height, double em, boolean practising, int waiting) {}

    static LotLayout of(Day day, Size size) {
        int heaviest = day.topWeight();
        int waiting = size.waiting();
        double width = Math.max(0, size.width() - 2 * GAP);

        QueuePlan queue = QueuePlan.smallest(size, width, heaviest);
        while (queue.capacity() < waiting && leavesRoom(queue.withRows(queue.rows() + 1), 1, day, size)) {
            queue = queue.withRows(queue.rows() + 1);
        }
        for (QueuePlan larger = queue.enlargedFor(waiting);
                queue.capacity() >= waiting && leavesRoom(larger, WAITING_TO_PARKED, day, size);
                larger = larger.enlargedFor(waiting)) {
            // Larger cars are not worth a further row that stays mostly empty.
            if (larger.rows() == queue.rows() || larger.capacity() - waiting <= larger.columns() / 2) {
                queue = larger;
            }
        }
        return new LotLayout(
                BayStyle.of(spaces(queue, day, size), day, heaviest),
                groundHeight(queue, size),
                queue,
                CarStyle.of(day, heaviest, queue.length(), queue.breadth(), false),
                new Rectangle2D(GAP, size.height() - GAP - queue.height(), queue.width(), queue.height()));
    }

    /** Whether every space is in view beside that queue, and a waiting car is at most that share of a parked one. */
    private static boolean leavesRoom(QueuePlan queue, double share, Day day, Size size) {
        LotPlan spaces = spaces(queue, day, size);
        Dimension2D parked = BayStyle.carSize(spaces);
        return queue.showsBothEnds()
                && spaces.height() <= groundHeight(queue, size)
                && queue.length() <= share * parked.getWidth()
                && queue.breadth() <= share * parked.getHeight();
    }

    private static LotPlan spaces(QueuePlan queue, Day day, Size size) {
        return LotPlan.fit(day.spaces(), size.width(), groundHeight(queue, size), size.em() / Theme.USUAL_EM);
    }

    /** The queue reaches into the margin under the spaces, which makes room for its places' numbers. */
    private static double groundHeight(QueuePlan queue, Size size) {
        return Math.max(1, size.height() - GAP - queue.height() + QueuePlan.HEADROOM);
    }
}
