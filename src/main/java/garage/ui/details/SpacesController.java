package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.ui.playback.Playback;
import garage.ui.playback.Selection;
import garage.ui.text.Figures;
import garage.ui.view.Theme;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;

/** Every space, with what it serves and earns over the whole day. */
public final class SpacesController implements PageController {
    private final Playback playback;
    private final Selection selection;
    private final StoryPopups stories;
    private final Theme theme;

    @FXML
    private Label scope;

    @FXML
    private TableView<Integer> spaces;

    public SpacesController(Playback playback, Selection selection, StoryPopups stories, Theme theme) {
        this.playback = playback;
        this.selection = selection;
        this.stories = stories;
        this.theme = theme;
    }

    @FXML
    private void initialize() {
        NumberTable table = new NumberTable(
                spaces,
                List.of(
                        new NumberTable.Column(text("column.space"), (step, space) -> space, Long::toString),
                        new NumberTable.Column(
                                text("column.rate"),
                                (step, space) -> playback.timeline().day().rate(space),
                                Figures::money),
                        new NumberTable.Column(
                                text("column.served"),
                                (step, space) -> playback.timeline().carsServed(step, space),
                                Figures::number),
                        new NumberTable.Column(
                                text("column.revenue"),
                                (step, space) -> playback.timeline().revenueOfSpace(step, space),
                                Figures::money)),
                selection.spaceProperty(),
                selection::selectSpace,
                playback,
                theme);
        scope.textProperty().bind(playback.momentProperty().map(NumberTable::scope));
        table.onOpen((row, space) -> stories.tellOfSpace(space, row));
        playback.timelineProperty()
                .subscribe(timeline -> table.show(timeline.day().spaces()));
    }

    @Override
    public void takeFocus() {
        spaces.requestFocus();
    }
}
