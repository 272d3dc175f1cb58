package garage.ui.lot;

import garage.simulation.Day;
import garage.ui.view.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Marks the spaces at which a program went wrong, with a dashed outline and a sign in the aisle. */
final class ChargeMarks extends Group {
    private static final double INSET = 5;
    private static final double TIP = 7;
    private static final double LARGEST_TEXT = 15;
    private static final double SMALLEST_FULL_TEXT = 11;

    private final List<Bounds> boards = new ArrayList<>();

    ChargeMarks() {
        setManaged(false);
        setAutoSizeChildren(false);
        setMouseTransparent(true);
    }

    /** No sign reaches right of {@code edge}. */
    void show(List<WrongCharge> charges, LotPlan plan, Day day, double edge) {
        getChildren().clear();
        boards.clear();
        charges.stream()
                .collect(Collectors.groupingBy(WrongCharge::space, TreeMap::new, Collectors.toList()))
                .forEach((space, here) -> mark(plan, space, sign(here, plan, day, room(plan, space, edge)), edge));
    }

    /** Whether a sign lies on any part of a place. */
    boolean cover(Bounds place) {
        return boards.stream().anyMatch(place::intersects);
    }

    private static double room(LotPlan plan, int space, double edge) {
        return plan.columns() == 1
                ? plan.width() / 2
                : Math.min(plan.bayWidth(), edge - plan.bay(space).getMinX());
    }

    /** The fullest words that fit beside a neighbour's sign. */
    private static Text sign(List<WrongCharge> charges, LotPlan plan, Day day, double room) {
        double width = room - 4 * INSET;
        double height = (plan.rows() == 1 ? plan.aisle() : plan.aisle() / 2) - TIP - INSET;
        Text sign = fitted(charges.stream().map(charge -> charge.inFull(day)), width, height);
        if (sign.getFont().getSize() < SMALLEST_FULL_TEXT) {
            // This one may be taller than the aisle, and then reaches into its space.
            sign = fitted(charges.stream().map(WrongCharge::inBrief), width, Math.max(height, plan.bayHeight() / 4));
            sign.setFont(Fonts.bold(Math.max(Lettering.LEGIBLE, sign.getFont().getSize())));
        }
        sign.getStyleClass().add("wrong-charge-words");
        return sign;
    }

    private static Text fitted(Stream<String> lines, double width, double height) {
        Text sign = new Text(lines.collect(Collectors.joining("\n")));
        sign.setFont(Fonts.bold(LARGEST_TEXT));
        Bounds size = sign.getLayoutBounds();
        double scale = Math.min(1, Math.min(width / size.getWidth(), height / size.getHeight()));
        sign.setFont(Fonts.bold(Math.max(1, LARGEST_TEXT * scale)));
        sign.setTextAlignment(TextAlignment.CENTER);
        return sign;
    }

    private void mark(LotPlan plan, int space, Text sign, double edge) {
        Rectangle2D bay = plan.bay(space);
        Rectangle outline =
                new Rectangle(bay.getMinX() + 2, bay.getMinY() + 2, bay.getWidth() - 3, bay.getHeight() - 3);
        outline.getStyleClass().add("wrong-charge-outline");

        double width = sign.getLayoutBounds().getWidth() + 3 * INSET;
        double height = sign.getLayoutBounds().getHeight() + INSET;
        double middle = bay.getMinX() + bay.getWidth() / 2;
        double outwards = plan.isAboveItsAisle(space) ? 1 : -1;
        double room = plan.rows() == 1 ? plan.aisle() : plan.aisle() / 2;
        double tip = (outwards > 0 ? bay.getMaxY() : bay.getMinY()) - outwards * Math.max(0, TIP + height - room);
        double base = tip + outwards * TIP;
        double left = Math.max(1, Math.min(middle - width / 2, edge - width - 2));
        Rectangle board = new Rectangle(left, outwards > 0 ? base : base - height, width, height);
        double foot = Math.min(middle, left + width - 2 * TIP);
        Polygon pointer = new Polygon(foot, tip, foot - TIP, base + outwards, foot + TIP, base + outwards);
        board.getStyleClass().add("wrong-charge-board");
        pointer.getStyleClass().add("wrong-charge-board");
        sign.relocate(board.getX() + 1.5 * INSET, board.getY() + INSET / 2);
        getChildren().addAll(outline, pointer, board, sign);
        boards.addAll(List.of(board.getLayoutBounds(), pointer.getLayoutBounds()));
    }
}
