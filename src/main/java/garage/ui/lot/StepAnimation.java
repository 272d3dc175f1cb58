package garage.ui.lot;

import garage.simulation.Movement;
import garage.ui.playback.Moment;
import garage.ui.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.FadeTransition;
import javafx.animation.ParallelTransition;
import javafx.animation.PauseTransition;
import javafx.animation.SequentialTransition;
import javafx.animation.TranslateTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.util.Duration;

/** Animates a step. The lot already shows the step's result; this only decorates it, and any change ends it. */
final class StepAnimation {
    private final LotView lot;
    private final List<Node> touched = new ArrayList<>();
    /** Every step uses this one, since styling a new label is a tenth of a step's time. */
    private final Label fee = new Label();

    private ParallelTransition running = new ParallelTransition();

    StepAnimation(LotView lot) {
        this.lot = lot;
        fee.getStyleClass().add("fee-paid");
        fee.setViewOrder(-1);
    }

    void stop() {
        running.stop();
        lot.overlay().getChildren().retainAll(fee);
        fee.setVisible(false);
        for (Node node : touched) {
            node.setOpacity(1);
            node.setTranslateX(0);
            node.setTranslateY(0);
        }
        touched.clear();
    }

    void play(Moment moment, Duration time) {
        lot.drawing().ifPresent(drawing -> {
            running = new ParallelTransition();
            List<Movement> moves = moment.movements();
            boolean isPractice = moment.horizon().hidesFuture();
            for (Movement move : moves) {
                running.getChildren()
                        .add(
                                switch (move.action()) {
                                    // In practice it stood at the exit already, as the question.
                                    case LEAVE ->
                                        isPractice && moment.timeline().waiting(moment.step() - 1) > 1
                                                ? new PauseTransition(time)
                                                : leave(drawing, move, time.multiply(0.6));
                                    case PARK -> park(drawing, move, moves.size() == 1 && isPractice, time);
                                    case WAIT -> join(drawing, move.car(), isPractice, time.multiply(0.6));
                                });
            }
            if (moves.size() == 2) {
                List<CarView> cars = drawing.queue().frontCars();
                for (int place = 1; place <= cars.size(); place++) {
                    running.getChildren()
                            .add(slide(cars.get(place - 1), drawing.queue().place(place + 1), time.multiply(0.6)));
                }
            }
            if (moment.asked() > 0) {
                running.getChildren().add(appear(drawing.arrival().car(), time));
            }
            running.setOnFinished(event -> stop());
            running.play();
        });
    }

    private Animation park(LotView.Drawing drawing, Movement move, boolean wasAsked, Duration time) {
        CarView parked = drawing.space(move.space()).carView();
        Point2D bay = inOverlay(parked, Point2D.ZERO);
        Point2D front = inOverlay(drawing.queue(), drawing.queue().place(1));
        double aisle = aisleY(drawing, move.space());
        List<Point2D> route = List.of(
                wasAsked ? inOverlay(drawing.arrival().car(), Point2D.ZERO) : front,
                new Point2D(LotPlan.LANE, front.getY()),
                new Point2D(LotPlan.LANE, aisle),
                new Point2D(bay.getX(), aisle),
                bay);
        double small = roadScale(drawing);
        CarView ghost = ghost(drawing, move.car());
        DriveAnimation drive = new DriveAnimation(
                ghost,
                route,
                time.multiply(0.7),
                drawing.style().plan().upright(),
                share -> small + (1 - small) * Math.pow(share, 8));
        standIn(ghost, parked, drive);
        return new ParallelTransition(drive, fee(move, new Point2D(bay.getX(), aisle), time));
    }

    private Animation leave(LotView.Drawing drawing, Movement move, Duration time) {
        Point2D bay = inOverlay(drawing.space(move.space()).carView(), Point2D.ZERO);
        double aisle = aisleY(drawing, move.space());
        Optional<CarView> still = drawing.exit().car().filter(view -> view.car() == move.car());
        double length = drawing.style().car().length();
        Point2D end =
                still.map(view -> inOverlay(view, Point2D.ZERO)).orElse(new Point2D(lot.getWidth() + length, aisle));
        double small = roadScale(drawing);
        double last = still.map(view -> view.length() / length).orElse(small);
        CarView ghost = ghost(drawing, move.car());
        DriveAnimation drive = new DriveAnimation(
                ghost,
                List.of(bay, new Point2D(bay.getX(), aisle), end),
                time,
                drawing.style().plan().upright() && end.getX() > bay.getX(),
                share -> small + (1 - small) * Math.pow(1 - share, 8) + (last - small) * Math.pow(share, 4));
        still.ifPresent(view -> standIn(ghost, view, drive));
        return drive;
    }

    /** Hides the car of the still picture until the ghost has driven to its place. */
    private void standIn(CarView ghost, CarView still, DriveAnimation drive) {
        still.setOpacity(0);
        touched.add(still);
        drive.setOnFinished(event -> {
            ghost.setVisible(false);
            still.setOpacity(1);
        });
    }

    private Animation join(LotView.Drawing drawing, int car, boolean wasAsked, Duration time) {
        QueueView queue = drawing.queue();
        Point2D from =
                wasAsked ? queue.sceneToLocal(drawing.arrival().car().localToScene(Point2D.ZERO)) : queue.entry();
        return queue.shownCars().stream()
                .filter(view -> view.car() == car)
                .findFirst()
                .map(view -> slide(view, from, time))
                .orElseGet(() -> new PauseTransition(time));
    }

    private Animation slide(CarView car, Point2D from, Duration time) {
        TranslateTransition slide = new TranslateTransition(time, car);
        car.setTranslateX(from.getX() - car.getLayoutX());
        car.setTranslateY(from.getY() - car.getLayoutY());
        slide.setToX(0);
        slide.setToY(0);
        touched.add(car);
        return slide;
    }

    /** Once the car of the last question has driven off the same spot. */
    private Animation appear(CarView car, Duration time) {
        FadeTransition appear = new FadeTransition(time.multiply(0.3), car);
        car.setOpacity(0);
        appear.setToValue(1);
        touched.add(car);
        return new SequentialTransition(new PauseTransition(time.multiply(0.2)), appear);
    }

    private Animation fee(Movement move, Point2D place, Duration time) {
        if (fee.getParent() == null) {
            lot.overlay().getChildren().add(fee);
            fee.applyCss();
        }
        fee.setText("+" + Figures.money(move.fee()));
        fee.setOpacity(0);
        fee.setVisible(true);
        fee.autosize();
        double left = Math.max(0, Math.min(place.getX() - fee.getWidth() / 2, lot.getWidth() - fee.getWidth()));
        fee.relocate(left, place.getY() - fee.getHeight() / 2);
        FadeTransition appear = new FadeTransition(time.multiply(0.15), fee);
        appear.setToValue(1);
        return new SequentialTransition(new PauseTransition(time.multiply(0.55)), appear, new PauseTransition(time));
    }

    private CarView ghost(LotView.Drawing drawing, int car) {
        CarView ghost = new CarView(drawing.style().car(), CarView.UP);
        ghost.show(car);
        lot.overlay().getChildren().add(ghost);
        return ghost;
    }

    private static double roadScale(LotView.Drawing drawing) {
        return Math.max(
                0.5,
                Math.min(
                        1,
                        drawing.style().plan().aisle() / drawing.style().car().breadth()));
    }

    private double aisleY(LotView.Drawing drawing, int space) {
        return inOverlay(
                        drawing.space(space).getParent(),
                        new Point2D(0, drawing.style().plan().aisleY(space)))
                .getY();
    }

    private Point2D inOverlay(Node node, Point2D point) {
        return lot.overlay().sceneToLocal(node.localToScene(point));
    }
}
