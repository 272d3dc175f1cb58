package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Limits;
import garage.ui.view.Fonts;

/**
 * The places of the queue, which stay the same all day. They lie along one lane, which starts at the barrier in the top left
 * corner and turns back at the end of each row.
 *
 * @param unit the height of a row without its headroom; all other sizes follow from it
 * @param lengthToBreadth the shape of a car
 * @param room the width for the queue and, in practice, for the arriving car beside it
 */
record QueuePlan(double unit, int rows, double lengthToBreadth, double room, boolean practising) {
    static final double HEADROOM = 4;

    private static final double BREADTH_TO_UNIT = 0.74;
    private static final double NAME_EMS = Fonts.ems(text("lot.queue"), true);
    /** For the front car, the count of those that are left out, and the last car. */
    private static final int LEAST_COLUMNS = 3;
    /** Those places, the barrier and an arriving car. */
    private static final double LEAST_WIDTH_IN_UNITS = 11;

    /** One row, which leaves 100 spaces the height for their lettering. */
    static QueuePlan smallest(LotLayout.Size size, double room, int heaviest) {
        double unit = Math.max(2.7 * size.em(), Math.min(size.height() * 0.095, 120));
        return new QueuePlan(
                Math.round(Math.min(unit, room / LEAST_WIDTH_IN_UNITS)),
                1,
                heaviest > Limits.CONTEST.weight() ? 2.5 : 2.1,
                room,
                size.practising());
    }

    QueuePlan withRows(int count) {
        return new QueuePlan(unit, count, lengthToBreadth, room, practising);
    }

    /** With slightly larger cars, and the rows that so many of them need. */
    QueuePlan enlargedFor(int waiting) {
        QueuePlan row = new QueuePlan(unit + 1, 1, lengthToBreadth, room, practising);
        return row.capacity() >= waiting
                ? row
                : row.withRows(1 + (waiting - 1) / row.withRows(2).columns());
    }

    double textSize() {
        return Math.max(11, unit * 0.21);
    }

    double breadth() {
        return unit * BREADTH_TO_UNIT;
    }

    double length() {
        return breadth() * lengthToBreadth;
    }

    /** The least distance from one car to the next. */
    private double pitch() {
        return length() + textSize() * 0.6;
    }

    double rowHeight() {
        return unit + HEADROOM;
    }

    double height() {
        return rows * rowHeight();
    }

    double width() {
        return Math.max(0, room - (practising ? length() + 1.5 * textSize() : 0));
    }

    /** Where the barrier stands. */
    double gate() {
        return Math.round(textSize() * (NAME_EMS + 2));
    }

    /** How far the lane reaches past the last car of a row, to turn. */
    double turn() {
        return rows == 1 ? 0 : 1.2 * textSize();
    }

    private double rowLength() {
        return width() - gate() - textSize() - turn();
    }

    int columns() {
        return Math.max(1, (int) (rowLength() / pitch()));
    }

    boolean showsBothEnds() {
        return columns() >= LEAST_COLUMNS;
    }

    int capacity() {
        return rows * columns();
    }

    /** Places count from 1, and rows from 0. */
    int row(int place) {
        return (place - 1) / columns();
    }

    /** The way that a car drives there, towards the barrier. */
    double heading(int place) {
        return row(place) % 2 == 0 ? CarView.LEFT : CarView.RIGHT;
    }

    /** The middle of a place. Rows that turn are spread over the whole width. */
    double x(int place) {
        int along = (place - 1) % columns();
        int column = row(place) % 2 == 0 ? along : columns() - 1 - along;
        return gate() + textSize() + column * (rows == 1 ? pitch() : rowLength() / columns()) + length() / 2;
    }
}
