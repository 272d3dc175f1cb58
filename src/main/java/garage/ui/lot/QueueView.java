package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.ui.playback.CarQueue;
import garage.ui.playback.LotPick;
import garage.ui.playback.Selection;
import garage.ui.text.Figures;
import garage.ui.view.Fonts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Region;
import javafx.scene.shape.Line;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** The waiting cars behind the barrier. Where they do not all fit: the front, how many are left out, and the last car. */
final class QueueView extends Region {
    private static final PseudoClass CLOSED = PseudoClass.getPseudoClass("closed");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");
    /** Clears the outline of a car. */
    private static final double MARGIN = 3;

    private static final List<IntFunction<String>> COUNTS = List.of(
            cars -> text("lot.more", Figures.number(cars)),
            cars -> text("lot.more", Figures.number(cars)).replace(' ', '\n'));

    private record Slot(CarView car, Text place) {}

    private final QueuePlan plan;
    private final CarStyle style;
    private final Lettering places;
    private final Lettering count;
    private final List<Slot> slots = new ArrayList<>();
    private final Text nobody;
    private final Line barrier;
    private final double middle;
    private @Nullable Button more;
    private int frontCars;

    QueueView(LotLayout layout) {
        plan = layout.queue();
        style = layout.waitingCar();
        getStyleClass().add("queue");
        setManaged(false);
        Rectangle2D box = layout.box();
        resizeRelocate(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());

        double height = plan.rowHeight();
        double spare = height - plan.breadth() * 1.02 - 2 * MARGIN;
        double placeSize = Math.min(Math.max(plan.textSize() * 0.85, 11), spare / 1.05);
        places = placeSize < Lettering.LEGIBLE
                ? Lettering.NONE
                : Lettering.fit(
                        List.of(place -> text("lot.place", Figures.number(place))),
                        style.day().cars(),
                        false,
                        placeSize,
                        plan.length());
        count = Lettering.fit(COUNTS, style.day().cars(), false, plan.textSize(), plan.length() - 2 * MARGIN);
        middle = (height + (places.isBlank() ? 0 : places.font().getSize() * 1.05)) / 2;

        Text name = sign(text("lot.queue"), Fonts.bold(plan.textSize()));
        name.setX(plan.textSize());
        nobody = sign(text("lot.noQueue"), Fonts.regular(plan.textSize()));
        nobody.setX(plan.gate() + plan.textSize());
        barrier = new Line(plan.gate(), height * 0.16, plan.gate(), height * 0.84);
        barrier.getStyleClass().add("barrier");
        getChildren().addAll(name, barrier, nobody);
        if (plan.rows() > 1) {
            getChildren().add(new QueueLane(plan, middle));
        }
    }

    private Text sign(String words, Font font) {
        Text sign = new Text(0, plan.rowHeight() / 2, words);
        sign.setFont(font);
        sign.setTextOrigin(VPos.CENTER);
        sign.getStyleClass().add("sign");
        return sign;
    }

    private void addSlot() {
        int place = slots.size() + 1;
        Slot slot = new Slot(new CarView(style, plan.heading(place)), sign("", places.font()));
        slot.car().setLayoutX(place(place).getX());
        slot.car().setLayoutY(place(place).getY());
        slot.place()
                .setY(place(place).getY()
                        - plan.breadth() * 0.51
                        - MARGIN
                        - places.font().getSize() * 0.5);
        slots.add(slot);
        getChildren().addAll(slot.place(), slot.car());
    }

    void show(CarQueue queue, Selection selection) {
        int length = queue.length();
        int used = Math.min(length, plan.capacity());
        boolean isCut = used < length;
        frontCars = isCut ? Math.max(0, used - 2) : used;
        while (slots.size() < used) {
            addSlot();
        }
        for (int index = 0; index < slots.size(); index++) {
            Slot slot = slots.get(index);
            boolean isFilled = index < frontCars || index == used - 1;
            int place = index < frontCars ? index + 1 : length;
            slot.car().show(isFilled ? queue.car(place) : Attendant.NONE);
            slot.place().setVisible(isFilled);
            if (isFilled) {
                slot.car().outline(outline(queue, place, selection));
                slot.car().setAccessibleHelp(text("spoken.place", Figures.number(place)));
                places.write(slot.place(), place);
                slot.place()
                        .setX(slot.car().getLayoutX()
                                - slot.place().getLayoutBounds().getWidth() / 2);
            }
        }
        showCount(isCut ? length - frontCars - 1 : 0);
        nobody.setVisible(length == 0 && queue.arriving() == Attendant.NONE);
        barrier.pseudoClassStateChanged(
                CLOSED, queue.timeline().taken(queue.step()) == style.day().spaces());
        pseudoClassStateChanged(WRONG, selection.isWrong(new LotPick.Queue()));
    }

    private static CarView.Outline outline(CarQueue queue, int place, Selection selection) {
        int car = queue.car(place);
        if (selection.isWrong(new LotPick.Car(car))) {
            return CarView.Outline.WRONG;
        }
        if (car == selection.carProperty().get()) {
            return CarView.Outline.SELECTED;
        }
        boolean hasJoined = place == queue.length() && queue.grewThisStep() && queue.arriving() == Attendant.NONE;
        return hasJoined ? CarView.Outline.JOINED : CarView.Outline.NONE;
    }

    /** The count stands in the last place but one. Whoever holds the lot hears its action. */
    private void showCount(int leftOut) {
        if (more == null && leftOut > 0) {
            more = new Button();
            more.getStyleClass().setAll("more");
            more.setFont(count.font());
            more.setAccessibleHelp(text("spoken.more"));
            Point2D centre = place(plan.capacity() - 1);
            more.resizeRelocate(
                    centre.getX() - plan.length() / 2,
                    centre.getY() - plan.breadth() * 0.55,
                    plan.length(),
                    plan.breadth() * 1.1);

            getChildren().add(more);
        }
        if (more != null) {
            more.setVisible(leftOut > 0);
            more.setText(count.spelling().apply(leftOut));
        }
    }

    /** The views that hold a car, front first. */
    List<CarView> shownCars() {
        return slots.stream().map(Slot::car).filter(Node::isVisible).toList();
    }

    /** Those that stand before the count. */
    List<CarView> frontCars() {
        return shownCars().subList(0, frontCars);
    }

    /** The middle of a place, or of the last one if there are not so many. */
    Point2D place(int number) {
        int place = Math.max(1, Math.min(number, plan.capacity()));
        return new Point2D(plan.x(place), middle + plan.row(place) * plan.rowHeight());
    }

    /** Where the lane enters the row of the last car. */
    Point2D entry() {
        int last = frontCars == shownCars().size() ? frontCars : plan.capacity();
        Point2D end = place((plan.row(last) + 1) * plan.columns());
        return end.add(plan.heading(last) == CarView.LEFT ? plan.textSize() : -plan.textSize(), 0);
    }

    @Override
    protected void layoutChildren() {
        // Everything is put in its place when it is made.
    }
}
