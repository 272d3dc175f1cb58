package garage.ui.lot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.animation.Transition;
import javafx.geometry.Point2D;
import javafx.util.Duration;

/** Moves a car along a route of straight stretches, turning it at the corners and keeping it small on the road. */
final class DriveAnimation extends Transition {
    private static final double TURN = 18;

    private final CarView car;
    private final List<Point2D> route;
    private final double[] distances;
    private final boolean steers;
    private final DoubleUnaryOperator scale;

    /** {@code scale} gives the car's size for the share of the route behind it. */
    DriveAnimation(CarView car, List<Point2D> route, Duration time, boolean steers, DoubleUnaryOperator scale) {
        this.car = car;
        this.route = route;
        this.steers = steers;
        this.scale = scale;
        distances = new double[route.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + route.get(i).distance(route.get(i - 1));
        }
        setCycleDuration(time);
        interpolate(0);
    }

    @Override
    protected void interpolate(double share) {
        double driven = share * distances[distances.length - 1];
        Point2D place = at(driven);
        Point2D ahead = at(driven + TURN).subtract(at(driven - TURN));
        car.setLayoutX(place.getX());
        car.setLayoutY(place.getY());
        car.setScaleX(scale.applyAsDouble(share));
        car.setScaleY(car.getScaleX());
        // A car that parks sideways slides into its space instead of turning in.
        if (steers || driven < distances[distances.length - 2] - TURN) {
            car.face(Math.toDegrees(Math.atan2(ahead.getY(), ahead.getX())));
        } else {
            car.face(CarView.RIGHT);
        }
    }

    private Point2D at(double distance) {
        int next = 1;
        while (next < distances.length - 1 && distances[next] < distance) {
            next++;
        }
        double stretch = Math.max(1e-6, distances[next] - distances[next - 1]);
        return route.get(next - 1).interpolate(route.get(next), (distance - distances[next - 1]) / stretch);
    }
}
