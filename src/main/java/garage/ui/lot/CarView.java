package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.HLineTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.QuadCurveTo;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.Shape;
import javafx.scene.shape.VLineTo;
import javafx.scene.text.Text;
import javafx.scene.transform.Rotate;
import org.jspecify.annotations.Nullable;

/** A car seen from above, drawn around its own centre, with its number and weight on the roof. */
final class CarView extends Group {
    static final double RIGHT = 0;
    static final double DOWN = 90;
    static final double LEFT = 180;
    static final double UP = 270;

    enum Outline {
        NONE,
        JOINED,
        SELECTED,
        WRONG;

        PseudoClass state() {
            return PseudoClass.getPseudoClass(name().toLowerCase(Locale.ROOT));
        }
    }

    private static final List<PseudoClass> PAINTS = IntStream.range(0, 10)
            .mapToObj(paint -> PseudoClass.getPseudoClass("paint" + paint))
            .toList();

    private final CarStyle style;
    private final Rectangle body;
    private final Rotate heading = new Rotate();
    private final Text number = new Text();
    private final Text weight = new Text();
    private int car;
    private Outline outline = Outline.NONE;
    private @Nullable Group ring;

    CarView(CarStyle style, double degrees) {
        this.style = style;
        body = shape("body");
        // A text that has no font of its own when it is first styled keeps the stylesheet's for good.
        number.setFont(style.number().font());
        weight.setFont(style.weight().font());
        number.getStyleClass().add("lettering");
        weight.getStyleClass().add("lettering");
        getStyleClass().add("car");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setManaged(false);
        face(degrees);
        setVisible(false);
    }

    private Rectangle shape(String styleClass) {
        double length = style.length();
        double breadth = style.breadth();
        Rectangle shape = new Rectangle(-length / 2, -breadth * 0.47, length, breadth * 0.94);
        shape.setArcWidth(Math.min(breadth * 0.75, length * 0.4));
        shape.setArcHeight(breadth * 0.7);
        shape.getStyleClass().add(styleClass);
        return shape;
    }

    /** Not before there is a car to show, since most spaces have none at the window's start. */
    private void assemble() {
        Group shapes = new Group(wheels(style.length(), style.breadth()), body);
        if (style.hasWindows()) {
            shapes.getChildren().add(windows(style.length(), style.breadth()));
        }
        shapes.getStyleClass().add("shell");
        shapes.getTransforms().add(heading);
        getChildren().setAll(shapes, number, weight);
    }

    private static Shape wheels(double length, double breadth) {
        Path wheels = new Path();
        for (double x : new double[] {-0.36 * length, 0.18 * length}) {
            wheels.getElements()
                    .addAll(
                            new MoveTo(x, -breadth * 0.51),
                            new HLineTo(x + 0.17 * length),
                            new VLineTo(breadth * 0.51),
                            new HLineTo(x),
                            new ClosePath());
        }
        wheels.getStyleClass().add("wheels");
        return wheels;
    }

    /** The car points along the x axis, so the larger window is on the right. */
    private static Shape windows(double length, double breadth) {
        Path windows = new Path();
        for (double depth : new double[] {0.125 * length, -0.085 * length}) {
            double inner = Math.copySign(length * CarStyle.ROOF / 2, depth) - length * 0.015;
            double outer = inner + depth * 0.6;
            windows.getElements()
                    .addAll(
                            new MoveTo(inner, -breadth * 0.28),
                            new LineTo(outer, -breadth * 0.33),
                            new QuadCurveTo(inner + depth * 1.4, 0, outer, breadth * 0.33),
                            new LineTo(inner, breadth * 0.28),
                            new ClosePath());
        }
        windows.getStyleClass().add("windows");
        return windows;
    }

    void face(double degrees) {
        heading.setAngle(degrees);
    }

    double length() {
        return style.length();
    }

    int car() {
        return car;
    }

    /** {@link Attendant#NONE} hides the view. */
    void show(int next) {
        if (next == car) {
            return;
        }
        if (getChildren().isEmpty()) {
            assemble();
        }
        body.pseudoClassStateChanged(PAINTS.get(car % PAINTS.size()), false);
        car = next;
        setVisible(car != Attendant.NONE);
        if (car != Attendant.NONE) {
            body.pseudoClassStateChanged(PAINTS.get(car % PAINTS.size()), true);
            style.number().write(number, car);
            style.weight().write(weight, style.day().weight(car));
            double upper = number.getFont().getSize();
            double lower = weight.getText().isEmpty() ? 0 : weight.getFont().getSize() * 1.12;
            center(number, (upper * 0.72 - lower) / 2);
            center(weight, (upper * 0.72 + lower) / 2);
        }
    }

    private void center(Text text, double baseline) {
        double roof = -style.length() * 0.015 * Math.cos(Math.toRadians(heading.getAngle()));
        text.setX(roof - text.getLayoutBounds().getWidth() / 2);
        text.setY(baseline);
    }

    /** A dark gap parts the outline from the paint, so it shows on a car of its own colour. */
    void outline(Outline wanted) {
        if (wanted == outline) {
            return;
        }
        if (ring == null) {
            ring = new Group(shape("gap"), shape("ring"));
            ring.getStyleClass().add("outline");
            ring.getTransforms().add(heading);
            getChildren().add(1, ring);
        }
        ring.pseudoClassStateChanged(outline.state(), false);
        ring.pseudoClassStateChanged(wanted.state(), true);
        ring.setVisible(wanted != Outline.NONE);
        outline = wanted;
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return attribute == AccessibleAttribute.TEXT && car != Attendant.NONE
                ? text("spoken.car", car, style.day().weight(car))
                : super.queryAccessibleAttribute(attribute, parameters);
    }
}
