package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.ui.playback.LotPick;
import garage.ui.playback.Selection;
import garage.ui.playback.SpaceState;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import javafx.util.Subscription;

/** One marked space. It follows its {@link SpaceState} until it is detached. */
final class SpaceView extends Region {
    private static final PseudoClass ENTERED = PseudoClass.getPseudoClass("entered");
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");
    private static final PseudoClass FIRST_FREE = PseudoClass.getPseudoClass("first-free");
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("wrong");

    private final SpaceState state;
    private final Selection selection;
    private final int rate;
    private final Hints hints;
    private final CarView car;
    private final Text hint = new Text();
    private final Subscription following;

    SpaceView(SpaceState state, BayStyle style, Selection selection) {
        this.state = state;
        this.selection = selection;
        LotPlan plan = style.plan();
        hints = style.hints();
        rate = style.car().day().rate(state.number());
        Rectangle2D bay = plan.bay(state.number());
        setManaged(false);
        resizeRelocate(bay.getMinX(), bay.getMinY(), bay.getWidth(), bay.getHeight());
        getStyleClass().add("space");
        setAccessibleRole(AccessibleRole.BUTTON);

        // An upright space has its sign at the far end from the aisle, where no car drives over it.
        boolean signOnTop = !plan.upright() || plan.isAboveItsAisle(state.number());
        car = new CarView(style.car(), !plan.upright() ? CarView.RIGHT : signOnTop ? CarView.UP : CarView.DOWN);
        car.setLayoutX(bay.getWidth() / 2);
        car.setLayoutY((bay.getHeight() + (signOnTop ? style.strip() - 1 : -style.strip())) / 2);
        hint.setFont(hints.left().font());
        hint.setTextAlignment(TextAlignment.CENTER);
        hint.setTextOrigin(VPos.CENTER);

        hint.setY(car.getLayoutY());
        hint.getStyleClass().add("hint");

        addSign(style, signOnTop ? style.strip() / 2 + 1 : bay.getHeight() - style.strip() / 2 - 1);

        following = Subscription.combine(
                state.carProperty().subscribe(this::update),
                state.changedProperty().subscribe(this::update),
                state.carThatLeftProperty().subscribe(this::update),
                state.firstFreeProperty().subscribe(this::update));
        update();
    }

    private void addSign(BayStyle style, double middle) {
        Text numberText = new Text();
        Text rateText = new Text();
        style.number().write(numberText, state.number());
        style.rate().write(rateText, rate);
        numberText.getStyleClass().add("number");
        rateText.getStyleClass().add("rate");
        numberText.setX(style.inset());
        rateText.setX(getWidth() - style.inset() - rateText.getLayoutBounds().getWidth());
        numberText.setY(middle + numberText.getFont().getSize() * 0.36);
        rateText.setY(numberText.getY());
        getChildren().addAll(numberText, rateText);
    }

    void update() {
        int occupant = state.carProperty().get();
        int left = state.carThatLeftProperty().get();
        boolean firstFree = state.firstFreeProperty().get();
        boolean changed = state.changedProperty().get();
        boolean occupied = occupant != Attendant.NONE;
        car.show(occupant);
        if (occupied) {
            admit(car);
        }
        car.outline(
                occupied && occupant == selection.carProperty().get()
                        ? CarView.Outline.SELECTED
                        : CarView.Outline.NONE);
        Lettering words = hints.of(left != Attendant.NONE && !occupied, firstFree);
        if (words.isBlank()) {
            hint.setText("");
        } else {
            admit(hint);
            words.write(hint, left);
            hint.setX((getWidth() - hint.getLayoutBounds().getWidth()) / 2);
        }
        // A new state restyles all that is in the space, so it has none that does not show.
        pseudoClassStateChanged(ENTERED, changed && occupied);
        pseudoClassStateChanged(CHANGED, changed);
        pseudoClassStateChanged(FIRST_FREE, firstFree);
        pseudoClassStateChanged(SELECTED, selection.spaceProperty().get() == state.number());
        pseudoClassStateChanged(WRONG, selection.isWrong(new LotPick.Space(state.number())));
    }

    /** Not before it has something to show: styling a hundred hidden cars and hints slows the window's start. */
    private void admit(Node part) {
        if (part.getParent() == null) {
            getChildren().add(0, part);
        }
    }

    /** The outline and the car at the exit say the same as words that a checked program's sign would cover. */
    void giveWayTo(ChargeMarks marks) {
        hint.setVisible(!marks.cover(localToParent(hint.getLayoutBounds())));
    }

    void detach() {
        following.unsubscribe();
    }

    int number() {
        return state.number();
    }

    CarView carView() {
        return car;
    }

    @Override
    protected void layoutChildren() {
        // Everything was put in its place by the constructor.
    }

    @Override
    public Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        if (attribute != AccessibleAttribute.TEXT) {
            return super.queryAccessibleAttribute(attribute, parameters);
        }
        Object holds = car.car() != Attendant.NONE
                ? car.queryAccessibleAttribute(attribute)
                : text(state.firstFreeProperty().get() ? "lot.firstFree" : "spoken.free");
        int left = state.carThatLeftProperty().get();
        return text(
                "spoken.space",
                state.number(),
                rate,
                left == Attendant.NONE ? holds : text("spoken.left", left, holds));
    }
}
