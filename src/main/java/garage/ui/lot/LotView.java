package garage.ui.lot;

import garage.simulation.Attendant;
import garage.simulation.Timeline;
import garage.ui.playback.CarQueue;
import garage.ui.playback.Comparison;
import garage.ui.playback.Horizon;
import garage.ui.playback.Playback;
import garage.ui.playback.Selection;
import garage.ui.playback.SpaceState;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.skin.ScrollPaneSkin;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The spaces above the queue, drawn anew whenever the day or the size changes. */
public final class LotView extends Region {
    private static final PseudoClass PICKING_A_PLACE = PseudoClass.getPseudoClass("picking-a-place");
    private static final PseudoClass PICKING_A_CAR = PseudoClass.getPseudoClass("picking-a-car");

    private final Playback playback;
    private final Selection selection;
    private final ObservableValue<Number> em;
    private final Pane ground = new Pane();
    private final ScrollPane scroller = new ScrollPane(ground);
    private final ObservableValue<Optional<Comparison>> comparison;
    private final ChargeMarks marks = new ChargeMarks();
    private final Group entrance = new Group();
    private final Pane overlay = new Pane();
    private @Nullable Drawing drawing;

    /** The nodes for one day at one size. */
    record Drawing(
            List<SpaceState> states,
            LotLayout.Size size,
            BayStyle style,
            Markings markings,
            List<SpaceView> spaces,
            QueueView queue,
            ArrivalView arrival,
            ExitView exit) {
        SpaceView space(int number) {
            return spaces.get(number - 1);
        }
    }

    public LotView(
            Playback playback,
            Selection selection,
            ObservableValue<Optional<Comparison>> comparison,
            ObservableValue<Number> em) {
        this.comparison = comparison;
        this.playback = playback;
        this.selection = selection;
        this.em = em;
        getStyleClass().add("lot");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroller.setFocusTraversable(false);
        scroller.getStyleClass().add("scrolls");
        // A scroll pane keeps a picture of its content, which it would paint whole at every step: 7 ms a frame, not 5.
        scroller.setSkin(new ScrollPaneSkin(scroller));
        scroller.getChildrenUnmodifiable().forEach(part -> part.setCache(false));
        overlay.setMouseTransparent(true);
        getChildren().setAll(scroller, entrance, overlay);
        playback.timelineProperty().subscribe((before, now) -> requestLayout());
        em.subscribe((before, now) -> requestLayout());
        playback.queueProperty().subscribe((before, now) -> drawing().ifPresent(this::showQueue));
        playback.momentProperty().subscribe(moment -> {
            pseudoClassStateChanged(PICKING_A_PLACE, moment.asked() > 0);
            pseudoClassStateChanged(PICKING_A_CAR, moment.asked() < 0);
            revealChange();
            markStep();
        });
        playback.horizonProperty().map(Horizon::hidesFuture).subscribe((before, now) -> requestLayout());
        comparison.subscribe((before, now) -> markStep());
        selection.carProperty().subscribe((before, now) -> markSelection());
        selection.wrongPickProperty().subscribe((before, now) -> markSelection());
        selection.spaceProperty().subscribe((before, now) -> {
            markSelection();
            reveal(now.intValue());
        });
    }

    /** Empty between a change of day and the next layout. */
    Optional<Drawing> drawing() {
        return Optional.ofNullable(drawing)
                .filter(drawn -> drawn.states() == playback.spacesProperty().get());
    }

    /** Above everything else, for things in motion. */
    Pane overlay() {
        return overlay;
    }

    /** How much taller the view must be to show every space at once. */
    public double hiddenHeight() {
        return Math.max(0, ground.getPrefHeight() - scroller.getHeight());
    }

    @Override
    protected void layoutChildren() {
        Timeline day = playback.timeline();
        boolean practising = playback.horizon().hidesFuture();
        // The length of the longest queue would tell practice what is to come.
        int waiting = practising ? day.day().cars() - day.day().spaces() : day.waiting(day.longestQueueStep());
        LotLayout.Size size =
                new LotLayout.Size(getWidth(), getHeight(), em.getValue().doubleValue(), practising, waiting);
        if (drawing().filter(drawn -> drawn.size().equals(size)).isEmpty() && size.width() > 0) {
            draw(size);
        }
    }

    private void draw(LotLayout.Size size) {
        int focused = 0;
        if (drawing != null) {
            drawing.spaces().forEach(SpaceView::detach);
            focused = drawing.spaces().stream()
                    .filter(Node::isFocused)
                    .mapToInt(SpaceView::number)
                    .sum();
            // Otherwise the keyboard would drift to whichever button comes first in the window.
            focused = drawing.queue().isFocusWithin() ? 1 : focused;
        }
        LotLayout layout = LotLayout.of(playback.timeline().day(), size);
        double groundHeight = layout.groundHeight();
        BayStyle style = layout.bays();
        LotPlan plan = style.plan();
        List<SpaceState> states = playback.spacesProperty().get();
        List<SpaceView> spaces = states.stream()
                .map(state -> new SpaceView(state, style, selection))
                .toList();
        QueueView queue = new QueueView(layout);
        Markings markings = new Markings(plan);
        ExitView exit = new ExitView(style, markings);
        drawing = new Drawing(states, size, style, markings, spaces, queue, new ArrivalView(layout), exit);

        ground.getChildren().setAll(markings);
        ground.getChildren().addAll(spaces);
        ground.getChildren().addAll(exit, marks);
        markStep();
        ground.setPrefSize(plan.width(), plan.height());
        scroller.setVbarPolicy(
                plan.height() > groundHeight ? ScrollPane.ScrollBarPolicy.ALWAYS : ScrollPane.ScrollBarPolicy.NEVER);
        // Rows that scroll stop short of the lot's edge and of the queue.
        double inset = plan.height() > groundHeight ? LotLayout.GAP : 0;
        scroller.resizeRelocate(0, inset, size.width(), groundHeight - 2 * inset);

        overlay.resize(size.width(), size.height());
        overlay.setClip(new Rectangle(size.width(), size.height()));
        entrance.getChildren().setAll(queue, drawing.arrival());
        markSelection();

        if (focused > 0) {
            spaces.get(Math.min(focused, spaces.size()) - 1).requestFocus();
        }
        // This runs after the pulse's CSS pass, and the new nodes must not be painted unstyled.
        ground.applyCss();
        entrance.applyCss();
        scroller.layout();
        revealChange();
    }

    private void showQueue(Drawing drawn) {
        CarQueue queue = playback.queueProperty().get();
        drawn.queue().show(queue, selection);
        drawn.arrival().car().show(queue.arriving());
    }

    private void markSelection() {
        drawing().ifPresent(drawn -> {
            showQueue(drawn);
            // The whole lot is one stop for the Tab key.
            int stop = Math.max(
                    1, Math.min(selection.spaceProperty().get(), drawn.spaces().size()));
            for (SpaceView space : drawn.spaces()) {
                space.update();
                space.setFocusTraversable(space.number() == stop);
            }
        });
    }

    /** The signs of a checked program come first, and the step's own marks give way to them. */
    private void markStep() {
        List<WrongCharge> wrong = comparison
                .getValue()
                .flatMap(Comparison::charges)
                .map(charges -> WrongCharge.at(playback.step(), charges))
                .orElse(List.of());
        drawing().ifPresent(drawn -> {
            boolean hadSigns = !marks.getChildren().isEmpty();
            marks.show(
                    wrong,
                    drawn.style().plan(),
                    playback.timeline().day(),
                    drawn.markings().exitEdge());
            if (hadSigns || !wrong.isEmpty()) {
                drawn.spaces().forEach(space -> space.giveWayTo(marks));
            }
            playback.momentProperty()
                    .get()
                    .departure()
                    .ifPresentOrElse(move -> drawn.exit().show(move, marks), drawn.exit()::hide);
        });
    }

    private void revealChange() {
        playback.momentProperty().get().movements().forEach(move -> reveal(move.space()));
        reveal(playback.momentProperty().get().spaceBeingFreed());
    }

    private void reveal(int space) {
        double hidden = hiddenHeight();
        drawing().filter(drawn -> space != Attendant.NONE && hidden > 0).ifPresent(drawn -> {
            Rectangle2D bay = drawn.style().plan().bay(space);
            double top = scroller.getVvalue() * hidden;
            if (bay.getMinY() < top || bay.getMaxY() > top + scroller.getHeight()) {
                double centred = bay.getMinY() + (bay.getHeight() - scroller.getHeight()) / 2;
                scroller.setVvalue(Math.max(0, Math.min(1, centred / hidden)));
            }
        });
    }
}
