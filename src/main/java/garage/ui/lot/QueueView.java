package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.ui.playback.CarQueue;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.ArrayList;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The waiting cars behind the barrier. Where they do not all fit: the front, how many are left out, and the last car. */
final class QueueView extends Region {
    private static final PseudoClass CLOSED = PseudoClass.getPseudoClass("closed");
    /** Clears the outline of a car. */
    private static final double MARGIN = 3;

    private record Slot(CarView car, Text place) {}

    private final QueuePlan plan;
    private final CarStyle style;
    private final Lettering places;
    private final List<Slot> slots = new ArrayList<>();
    private final Text remark;
    private final Text arrives;
    private final CarView arriving;
    private final Line barrier;
    private final double middle;
    private int frontCars;

    QueueView(LotLayout layout) {
        plan = layout.queue();
        style = layout.waitingCar();
        getStyleClass().add("queue");
        setManaged(false);
        Rectangle2D strip = layout.strip();
        resizeRelocate(strip.getMinX(), strip.getMinY(), strip.getWidth(), strip.getHeight());
        double height = strip.getHeight();
        double spare = height - plan.breadth() * 1.02 - 2 * MARGIN;
        double placeSize = Math.min(Math.max(plan.textSize() * 0.85, 11), spare / 1.05);
        places = placeSize < Lettering.LEGIBLE
                ? Lettering.NONE
                : Lettering.fit(
                        List.of(place -> text("lot.place", Figures.number(place))),
                        plan.mostWaiting() + 1,
                        false,
                        placeSize,
                        plan.length());
        middle = (height + (places.isBlank() ? 0 : places.font().getSize() * 1.05)) / 2;

        Text name = sign(text("lot.queue"), Fonts.bold(plan.textSize()));
        name.setX(plan.textSize());
        remark = sign("", Fonts.regular(plan.textSize()));
        arrives = sign(text("lot.arrives"), remark.getFont());
        barrier = new Line(plan.gate(), height * 0.16, plan.gate(), height * 0.84);
        barrier.getStyleClass().add("barrier");
        arriving = car();
        arriving.getStyleClass().add("arriving");
        getChildren().addAll(name, barrier, remark, arrives, arriving);
    }

    private Text sign(String words, Font font) {
        Text sign = new Text(0, getHeight() / 2, words);
        sign.setFont(font);
        sign.setTextOrigin(VPos.CENTER);
        sign.getStyleClass().add("sign");
        return sign;
    }

    private CarView car() {
        CarView car = new CarView(style, CarView.LEFT);
        car.setLayoutY(middle);
        return car;
    }

    private void addSlot() {
        Slot slot = new Slot(car(), sign("", places.font()));
        slot.place()
                .setY(middle - plan.breadth() * 0.51 - MARGIN - places.font().getSize() * 0.5);
        slots.add(slot);
        getChildren().addAll(slot.place(), slot.car());
    }

    void show(CarQueue queue, int selectedCar) {
        int length = queue.length();
        boolean isAsked = queue.arriving() != Attendant.NONE;
        int shown = plan.carsShown(length, isAsked, getWidth());
        boolean isCut = shown < length;
        frontCars = isCut ? Math.max(0, shown - 1) : shown;
        while (slots.size() < shown) {
            addSlot();
        }
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            int place = index < frontCars ? index + 1 : length;
            double left = plan.first() + index * plan.pitch() + (index < frontCars ? 0 : plan.countWidth());
            slot.car().show(index < shown ? queue.car(place) : Attendant.NONE);
            slot.place().setVisible(index < shown);
            if (index < shown) {
                slot.car().setLayoutX(left + plan.length() / 2);
                slot.car().mark(slot.car().car() == selectedCar, place == length && queue.grewThisStep() && !isAsked);
                slot.car().setAccessibleHelp(text("spoken.place", Figures.number(place)));
                places.write(slot.place(), place);
                centre(slot.place(), left + plan.length() / 2);
            }
        }
        if (isCut) {
            remark.setText(text("lot.more", Figures.number(length - shown)));
            remark.setY(middle);
            centre(
                    remark,
                    plan.first() + frontCars * plan.pitch() + (plan.countWidth() - plan.pitch() + plan.length()) / 2);
        } else {
            remark.setText(length == 0 && !isAsked ? text("lot.noQueue") : "");
            remark.setY(getHeight() / 2);
            remark.setX(plan.first());
        }
        // Behind those who wait, with a gap, since it has not joined them.
        double end = plan.first()
                + shown * plan.pitch()
                + (isCut ? plan.countWidth() : 0)
                + (length > 0 ? plan.textSize() : 0);
        arriving.show(queue.arriving());
        arriving.mark(false, isAsked);
        arriving.setLayoutX(end + plan.length() / 2);
        arrives.setVisible(isAsked);
        arrives.setX(end + plan.pitch());
        arrives.setY(middle);
        barrier.pseudoClassStateChanged(
                CLOSED, queue.timeline().taken(queue.step()) == style.day().spaces());
    }

    private static void centre(Text words, double x) {
        words.setX(x - words.getLayoutBounds().getWidth() / 2);
    }

    /** The views that hold a car, front first. */
    List<CarView> shownCars() {
        return slots.stream().map(Slot::car).filter(Node::isVisible).toList();
    }

    /** Those that stand before the count. */
    List<CarView> frontCars() {
        return shownCars().subList(0, frontCars);
    }

    CarView arrivingCar() {
        return arriving;
    }

    /** The distance from one car to the next. */
    double pitch() {
        return plan.pitch();
    }

    /** Where the first car stands. */
    Point2D front() {
        return new Point2D(plan.first() + plan.length() / 2, middle);
    }

    @Override
    protected void layoutChildren() {
        // Everything is put in its place when it is shown.
    }
}
