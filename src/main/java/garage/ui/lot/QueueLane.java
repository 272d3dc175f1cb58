package garage.ui.lot;

import javafx.scene.Group;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;

/** The paint that leads a queue of several rows to its barrier: a line between the rows, and an arrow round each turn. */
final class QueueLane extends Group {
    /** {@code middle} is the height at which the cars of the first row stand. */
    QueueLane(QueuePlan plan, double middle) {
        Path lines = new Path();
        Path arrows = new Path();
        double left = plan.x(1) - plan.length() / 2;
        double right = plan.x(plan.columns()) + plan.length() / 2;
        double size = plan.textSize();
        for (int row = 1; row < plan.rows(); row++) {
            // Odd rows join the one above them on the right.
            double side = row % 2 == 1 ? 1 : -1;
            double end = side > 0 ? right : left;
            double y = Math.round(row * plan.rowHeight()) - 0.5;
            lines.getElements()
                    .addAll(
                            new MoveTo(side > 0 ? plan.gate() : right + plan.turn(), y),
                            new HLineTo(end - side * plan.length()));

            double x = end + side * size * 0.4;
            double to = middle + (row - 1) * plan.rowHeight();
            double from = to + plan.rowHeight();
            double head = size * 0.45;
            arrows.getElements()
                    .addAll(
                            new MoveTo(x, from),
                            new CubicCurveTo(x + side * size * 1.5, from, x + side * size * 1.5, to, x, to),
                            new MoveTo(x + side * head * 1.3, to - head * 0.7),
                            new LineTo(x, to),
                            new LineTo(x + side * head * 0.7, to + head * 1.3));
        }
        lines.getStyleClass().add("sides");
        arrows.getStyleClass().add("turns");
        arrows.setStrokeWidth(size * 0.16);
        getStyleClass().add("lane");
        getChildren().addAll(lines, arrows);
        setMouseTransparent(true);
    }
}
