package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.ui.view.Fonts;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.Line;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.VLineTo;
import javafx.scene.text.Text;

/** The paint on the asphalt: lines between spaces, a line down each aisle and the exits. */
final class Markings extends Group {
    private static final double GAP = 10;

    private final LotPlan plan;
    private final List<Line> aisles = new ArrayList<>();
    private Bounds exitSign = new BoundingBox(0, 0, 0, 0);

    Markings(LotPlan plan) {
        this.plan = plan;
        Path sides = new Path();
        sides.getStyleClass().add("sides");
        for (int space = 1; space <= plan.spaces(); space++) {
            Rectangle2D bay = plan.bay(space);
            double mouth = Math.round(plan.isAboveItsAisle(space) ? bay.getMaxY() : bay.getMinY()) + 0.5;
            double back = Math.round(plan.isAboveItsAisle(space) ? bay.getMinY() : bay.getMaxY()) + 0.5;
            sides.getElements()
                    .addAll(
                            new MoveTo(Math.round(bay.getMinX()) + 0.5, mouth),
                            new VLineTo(back),
                            new HLineTo(Math.round(bay.getMaxX()) + 0.5),
                            new VLineTo(mouth));
        }
        getChildren().add(sides);
        for (int space = 1; space <= plan.spaces(); space += 2 * plan.columns()) {
            addAisle(Math.round(plan.aisleY(space)) + 0.5);
        }
        setManaged(false);
        setMouseTransparent(true);
    }

    private void addAisle(double y) {
        boolean roomy = plan.aisle() > 30;
        Text exit = new Text(text(roomy ? "lot.exit.arrow" : "lot.exit"));
        exit.setFont(Fonts.regular(roomy ? Math.min(22, plan.aisle() * 0.36) : 11));
        exit.setTextOrigin(VPos.CENTER);
        exit.setX(plan.width() - exit.getLayoutBounds().getWidth() - (roomy ? 14 : 8));
        exit.setY(y);
        exit.getStyleClass().add("sign");
        Line middle = new Line(LotPlan.LANE, y, exit.getX() - GAP, y);
        middle.getStyleClass().add("aisle");
        middle.setStrokeWidth(roomy ? 2 : 1);
        getChildren().addAll(middle, exit);
        aisles.add(middle);
        exitSign = exit.getLayoutBounds();
    }

    /** Where the exits' signs begin. */
    double exitX() {
        return exitSign.getMinX();
    }

    /** Right of this, there are only the exits' signs and the car that has left. */
    double exitEdge() {
        return Math.min(exitX(), plan.width() - LotPlan.EXIT);
    }

    /** A line would show through a faded car. */
    void endAisleAt(int space, double x) {
        aisles.get((space - 1) / (2 * plan.columns())).setEndX(x - GAP);
    }

    void restoreAisles() {
        aisles.forEach(line -> line.setEndX(exitX() - GAP));
    }

    double exitHeight() {
        return exitSign.getHeight();
    }
}
