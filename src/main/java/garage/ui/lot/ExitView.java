package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Movement;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.Optional;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import org.jspecify.annotations.Nullable;

/** The car that has just left, faded. It stands in its aisle before the exit or, where that is narrow or taken, small beside the sign. */
final class ExitView extends Group {
    private static final double LEAST_BREADTH = 22;
    private static final double LENGTH_TO_BREADTH = 2.1;
    private static final double GAP = 10;

    private final BayStyle bays;
    private final Markings markings;
    private @Nullable CarView inAisle;
    private @Nullable CarView besideSign;
    private @Nullable CarView shown;

    ExitView(BayStyle bays, Markings markings) {
        this.bays = bays;
        this.markings = markings;
        setManaged(false);
        setMouseTransparent(true);
    }

    void hide() {
        markings.restoreAisles();
        if (shown != null) {
            shown.show(Attendant.NONE);
            shown = null;
        }
    }

    void show(Movement departure, ChargeMarks marks) {
        hide();
        LotPlan plan = bays.plan();
        double y = plan.aisleY(departure.space());
        double breadth = Math.min(plan.aisle() * 0.8, bays.car().length() / LENGTH_TO_BREADTH);
        double length = breadth * LENGTH_TO_BREADTH;
        Bounds spot = new BoundingBox(markings.exitX() - GAP - length, y - breadth * 0.55, length, breadth * 1.1);
        if (breadth >= LEAST_BREADTH && !marks.cover(spot)) {
            inAisle = inAisle == null ? add(large(length, breadth)) : inAisle;
            stand(inAisle, departure.car(), spot.getCenterX(), y);
            markings.endAisleAt(departure.space(), spot.getMinX());
            return;
        }
        double room = plan.width() - Math.max(plan.bay(plan.columns()).getMaxX(), markings.exitEdge());
        besideSign = besideSign == null ? add(small(room - 4)) : besideSign;
        double off = markings.exitHeight() / 2 + 1 + smallBreadth(room - 4) / 2;
        stand(
                besideSign,
                departure.car(),
                plan.width() - room / 2,
                y + (plan.isAboveItsAisle(departure.space()) ? -off : off));
    }

    private CarStyle large(double length, double breadth) {
        CarStyle usual = CarStyle.of(bays.car().day(), 1, length, breadth, false);
        Lettering word = usual.weight().isBlank()
                ? Lettering.NONE
                : Lettering.fit(
                        List.of(weight -> text("lot.leaves")),
                        1,
                        false,
                        usual.weight().font().getSize(),
                        length * CarStyle.ROOF);
        return usual.number().isBlank()
                ? plain(length, breadth)
                : new CarStyle(usual.day(), length, breadth, usual.hasWindows(), usual.number(), word);
    }

    private CarStyle small(double length) {
        return plain(length, smallBreadth(length));
    }

    private static double smallBreadth(double length) {
        return length * 0.52;
    }

    /** Nothing but the number, which is written however small that makes it. */
    private CarStyle plain(double length, double breadth) {
        Day day = bays.car().day();
        double size = Math.min(breadth * 0.75, length * 0.92 / Fonts.ems(Integer.toString(day.cars()), true));
        return new CarStyle(
                day, length, breadth, false, new Lettering(Fonts.bold(size), Integer::toString), Lettering.NONE);
    }

    private CarView add(CarStyle style) {
        CarView car = new CarView(style, CarView.RIGHT);
        car.getStyleClass().add("leaving");
        getChildren().add(car);
        return car;
    }

    private void stand(CarView view, int car, double x, double y) {
        view.show(car);
        view.setLayoutX(x);
        view.setLayoutY(y);
        view.setAccessibleHelp(text("lot.left", car));
        shown = view;
    }

    Optional<CarView> car() {
        return Optional.ofNullable(shown);
    }
}
