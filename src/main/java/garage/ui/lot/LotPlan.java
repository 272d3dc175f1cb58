package garage.ui.lot;

import garage.simulation.Limits;
import java.util.Comparator;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;

/**
 * Where the spaces go. Rows face each other in pairs across an aisle; a lane on the left joins the aisles to the
 * entrance, and each aisle has its exit on the right.
 *
 * @param upright whether cars park nose first; where room is short they lie sideways, which suits their lettering
 * @param scale the size of a bay against the one its lettering was drawn for
 */
record LotPlan(
        int spaces,
        int columns,
        boolean upright,
        double scale,
        double bayWidth,
        double bayHeight,
        double aisle,
        double width,
        double height) {

    static final double LANE = 18;
    static final double EXIT = 36;
    static final double MARGIN = 8;

    private record Bay(boolean upright, double width, double height, double aisleShare, double largest) {}

    private static final Bay UPRIGHT = new Bay(true, 78, 116, 0.3, 3.4);
    private static final Bay SIDEWAYS = new Bay(false, 68, 46, 0.2, 2);
    private static final double SMALLEST_UPRIGHT = 0.88;
    private static final double SMALLEST_BEFORE_SCROLLING = 0.9;
    private static final double SCROLL_BAR = 10;

    /** The plan is taller than {@code height}, and has to scroll, only past the contest's number of spaces. */
    static LotPlan fit(int spaces, double width, double height, double textScale) {
        LotPlan plan = largest(UPRIGHT, spaces, width, height);
        if (plan.scale < SMALLEST_UPRIGHT) {
            plan = largest(SIDEWAYS, spaces, width, height);
        }
        if (plan.scale >= SMALLEST_BEFORE_SCROLLING || spaces <= Limits.CONTEST.spaces()) {
            return plan;
        }
        double usable = width - SCROLL_BAR - LANE - EXIT;
        int columns = Math.max(1, (int) (usable / (SIDEWAYS.width * 1.15 * textScale)));
        double tall = SIDEWAYS.height * 1.05 * textScale * rowsAndAisles(SIDEWAYS, rows(spaces, columns)) + 2 * MARGIN;
        return of(SIDEWAYS, spaces, columns, width - SCROLL_BAR, Math.max(height, tall));
    }

    private static LotPlan largest(Bay bay, int spaces, double width, double height) {
        return IntStream.rangeClosed(1, spaces)
                .mapToObj(columns -> of(bay, spaces, columns, width, height))
                // Of two plans of about one size, the one with the fuller last row looks tidier.
                .max(Comparator.comparingDouble(
                        plan -> plan.scale * (1 - 0.3 * (plan.rows() * plan.columns - spaces) / spaces)))
                .orElseThrow();
    }

    private static LotPlan of(Bay bay, int spaces, int columns, double width, double height) {
        int rows = rows(spaces, columns);
        double usableHeight = Math.max(1, height - 2 * MARGIN);
        double widest = Math.max(1, width - LANE - EXIT) / columns;
        double tallest = usableHeight / rowsAndAisles(bay, rows);
        double scale = Math.min(bay.largest, Math.min(widest / bay.width, tallest / bay.height));
        double bayWidth = Math.min(widest, bay.width * scale * (bay.upright ? 1.3 : 1.7));
        double bayHeight = Math.min(tallest, bay.height * scale * 1.2);
        double aisle = Math.min(0.6 * bayHeight, (usableHeight - rows * bayHeight) / aisles(rows));
        return new LotPlan(spaces, columns, bay.upright, scale, bayWidth, bayHeight, aisle, width, height);
    }

    private static int rows(int spaces, int columns) {
        return (spaces + columns - 1) / columns;
    }

    private static int aisles(int rows) {
        return (rows + 1) / 2;
    }

    private static double rowsAndAisles(Bay bay, int rows) {
        return rows + aisles(rows) * bay.aisleShare;
    }

    int rows() {
        return rows(spaces, columns);
    }

    private int row(int space) {
        return (space - 1) / columns;
    }

    boolean isAboveItsAisle(int space) {
        return row(space) % 2 == 0;
    }

    Rectangle2D bay(int space) {
        double left = LANE + (width - LANE - EXIT - columns * bayWidth) / 2;
        double top = (height - rows() * bayHeight - aisles(rows()) * aisle) / 2;
        return new Rectangle2D(
                left + (space - 1) % columns * bayWidth,
                top + row(space) * bayHeight + aisles(row(space)) * aisle,
                bayWidth,
                bayHeight);
    }

    /** The middle of the aisle that a space opens onto. */
    double aisleY(int space) {
        return isAboveItsAisle(space)
                ? bay(space).getMaxY() + aisle / 2
                : bay(space).getMinY() - aisle / 2;
    }
}
