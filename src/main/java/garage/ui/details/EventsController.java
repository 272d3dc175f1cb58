package garage.ui.details;

import garage.simulation.Timeline;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.view.Theme;
import javafx.fxml.FXML;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;

/** The day's events. The list follows playback, and a click or the Up and Down keys seek. */
public final class EventsController implements PageController {
    private final Playback playback;
    private final Player player;
    private final Theme theme;

    @FXML
    private StackPane events;

    public EventsController(Playback playback, Player player, Theme theme) {
        this.playback = playback;
        this.player = player;
        this.theme = theme;
    }

    @FXML
    private void initialize() {
        playback.timelineProperty().subscribe(this::rebuild);
        theme.emProperty().subscribe((before, now) -> rebuild(playback.timeline()));
        playback.momentProperty().subscribe(moment -> list().follow(moment.step(), moment.horizon()));
        events.accessibleTextProperty()
                .bind(playback.momentProperty().map(now -> Narration.sentence(now.timeline(), now.step())));
    }

    private void rebuild(Timeline timeline) {
        EventRow.Sizes sizes =
                EventRow.Sizes.of(timeline.day(), theme.emProperty().get() * SidePanelController.TEXT_SCALE);
        if (!events.getChildren().isEmpty() && list().sizes.equals(sizes)) {
            list().show(timeline);
        } else {
            events.getChildren().setAll(new EventList(timeline, sizes, player::seek));
        }
        events.setPrefWidth(sizes.width());
        list().follow(playback.step(), playback.horizon());
    }

    private EventList list() {
        return (EventList) events.getChildren().get(0);
    }

    @FXML
    @Override
    public void takeFocus() {
        events.requestFocus();
    }

    @FXML
    private void press(KeyEvent event) {
        int steps =
                switch (event.getCode()) {
                    case UP -> -1;
                    case DOWN -> 1;
                    case PAGE_UP -> -list().rowCount();
                    case PAGE_DOWN -> list().rowCount();
                    default -> 0;
                };
        if (steps != 0 && !event.isShortcutDown()) {
            player.seek(playback.step() + steps);
            event.consume();
        }
    }
}
