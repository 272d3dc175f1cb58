package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Limits;
import garage.ui.playback.CarQueue;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import javafx.scene.text.Text;

/** The entrance, and as many of the waiting cars as fit behind it. */
final class QueueView extends Region {
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final PseudoClass CLOSED = PseudoClass.getPseudoClass("closed");

    private final List<CarView> cars = new ArrayList<>();
    private final Text remark = new Text();
    private final Text arrives = new Text(text("lot.arrives"));
    private final CarView arriving;
    private final Line barrier;
    private final double first;
    private final double pitch;
    private final double remarkWidth;
    private final double wordGap;

    QueueView(Day day, int heaviest, double width, double height) {
        getStyleClass().add("queue");
        setManaged(false);
        resize(width, height);
        double size = Math.max(11, height * 0.21);
        Text sign = new Text(size, height / 2, text("lot.entrance"));
        sign.setFont(Fonts.bold(size));
        sign.setTextOrigin(VPos.CENTER);
        sign.getStyleClass().add("sign");
        double gate = Math.round(sign.getLayoutBounds().getMaxX() + size);
        barrier = new Line(gate, height * 0.16, gate, height * 0.84);
        barrier.getStyleClass().add("barrier");
        for (Text words : List.of(remark, arrives)) {
            words.setFont(Fonts.regular(size));
            words.setTextOrigin(VPos.CENTER);
            words.setY(height / 2);
            words.getStyleClass().add("sign");
        }

        double breadth = height * 0.74;
        CarStyle style =
                CarStyle.of(day, heaviest, breadth * (heaviest > Limits.CONTEST.weight() ? 2.5 : 2.1), breadth, false);
        first = gate + size;
        pitch = style.length() + size * 0.6;
        wordGap = size;
        remarkWidth = size * (Fonts.ems(text("lot.more", Figures.number(day.cars())), false) + 1);
        arriving = new CarView(style, CarView.LEFT);
        arriving.getStyleClass().add("arriving");
        arriving.setLayoutY(height / 2);
        for (int place = 0; place < (int) ((width - first) / pitch); place++) {
            CarView car = new CarView(style, CarView.LEFT);
            car.setLayoutX(first + place * pitch + style.length() / 2);
            car.setLayoutY(height / 2);
            cars.add(car);
        }
        getChildren().addAll(sign, barrier, remark, arrives, arriving);
        getChildren().addAll(cars);
    }

    void show(CarQueue queue, int selectedCar) {
        int length = queue.length();
        boolean isAsked = queue.arriving() != Attendant.NONE;
        double room = getWidth()
                - first
                - (isAsked ? pitch + 2 * wordGap + arrives.getLayoutBounds().getWidth() : 0);
        int shown = length <= (int) (room / pitch) ? length : Math.max(0, (int) ((room - remarkWidth) / pitch));
        for (int place = 1; place <= cars.size(); place++) {
            CarView view = cars.get(place - 1);
            view.show(place <= shown ? queue.car(place) : Attendant.NONE);
            view.mark(view.car() == selectedCar, place == length && queue.grewThisStep() && !isAsked);
        }
        remark.setX(first + shown * pitch);
        remark.setText(
                length == 0 && !isAsked
                        ? text("lot.noQueue")
                        : length > shown ? text("lot.more", Figures.number(length - shown)) : "");
        // Behind those who wait, with a gap, since it has not joined them.
        double left = remark.getX() + (length > shown ? remarkWidth : length > 0 ? wordGap : 0);
        arriving.show(queue.arriving());
        arriving.mark(false, isAsked);
        arriving.setLayoutX(left + pitch / 2);
        arrives.setVisible(isAsked);
        arrives.setX(left + pitch + wordGap / 2);
        remark.pseudoClassStateChanged(CHANGED, length > shown && queue.grewThisStep());
        barrier.pseudoClassStateChanged(CLOSED, queue.timeline().nextSpace(queue.step()) == Attendant.NONE);
    }

    /** The views that hold a car, front first. */
    List<CarView> shownCars() {
        return cars.stream().filter(Node::isVisible).toList();
    }

    CarView arrivingCar() {
        return arriving;
    }

    /** The distance from one car to the next. */
    double pitch() {
        return pitch;
    }

    /** Where the first car stands. */
    Point2D front() {
        return new Point2D(first + pitch / 2, getHeight() / 2);
    }

    @Override
    protected void layoutChildren() {
        // Everything was put in its place by the constructor.
    }
}
