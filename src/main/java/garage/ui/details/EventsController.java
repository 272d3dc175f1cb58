package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.simulation.Day;
import garage.ui.model.Playback;
import garage.ui.model.Player;
import garage.ui.text.Figures;
import garage.ui.view.CountingList;
import garage.ui.view.Look;
import garage.ui.view.Type;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.fxml.FXML;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyEvent;

/** The day's events. The list follows playback, and a click or the Up and Down keys seek. */
public final class EventsController {
    private static final double SCROLL_BAR_EMS = 2.4;
    private static final double WIDEST_EMS = 25;

    private final Playback playback;
    private final Player player;
    private final Look look;
    private final DoubleProperty numberWidth = new SimpleDoubleProperty();

    @FXML
    private ListView<Integer> events;

    public EventsController(Playback playback, Player player, Look look) {
        this.playback = playback;
        this.player = player;
        this.look = look;
    }

    @FXML
    private void initialize() {
        playback.timelineProperty().subscribe(timeline -> {
            measure();
            events.setItems(new CountingList(timeline.lastStep()));
            // The list learns its new length and row height at its next layout.
            events.layout();
            centre();
        });
        look.emProperty().subscribe((before, now) -> measure());
        events.setCellFactory(list -> {
            EventCell cell = new EventCell(playback, numberWidth);
            cell.setOnMousePressed(event -> {
                if (!cell.isEmpty()) {
                    player.seek(cell.getItem());
                }
            });
            return cell;
        });
        // The current step is the list's only selection.
        events.setSelectionModel(null);
        events.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        playback.momentProperty().subscribe(moment -> follow());
        events.heightProperty().subscribe((before, now) -> Platform.runLater(this::follow));
    }

    /** A day with long numbers gets two lines a row instead of a very wide panel. */
    private void measure() {
        double em = look.emProperty().get() * EventCell.TEXT_SCALE;
        Day day = playback.timeline().day();
        double number = Type.ems(Figures.number(day.steps()), true) + 0.2;
        double fee = Type.ems(EventCell.widestFee(day), true) + 0.2;
        double headline = Type.ems(text("event.handover", day.cars(), day.spaces(), day.cars()), false);
        double others = number + fee + SCROLL_BAR_EMS + 1;
        boolean twoLines = others + headline > WIDEST_EMS;
        numberWidth.set(number * em);
        events.setFixedCellSize(Math.round(em * (twoLines ? 3.1 : 2.15)));
        events.setPrefWidth(Math.ceil(em
                * (others
                        + (twoLines
                                ? Type.ems(text("event.leaves", day.cars(), day.spaces()), false) + 0.8
                                : headline))));
    }

    private void press(KeyEvent event) {
        int rows =
                switch (event.getCode()) {
                    case UP -> -1;
                    case DOWN -> 1;
                    case PAGE_UP -> -visibleRows();
                    case PAGE_DOWN -> visibleRows();
                    default -> 0;
                };
        if (rows != 0 && !event.isShortcutDown()) {
            player.seek(playback.step() + rows);
            event.consume();
        }
    }

    private int visibleRows() {
        return (int) (events.getHeight() / events.getFixedCellSize());
    }

    /** Scrolls only when the current row is out of view, so a click never moves the list under the pointer. */
    private void follow() {
        int row = Math.max(0, playback.step() - 1);
        IndexedCell<?> first =
                events.lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? flow.getFirstVisibleCell() : null;
        if (first == null || row < first.getIndex() || row >= first.getIndex() + visibleRows()) {
            centre();
        }
    }

    private void centre() {
        events.scrollTo(Math.max(0, playback.step() - 1 - visibleRows() / 3));
    }
}
