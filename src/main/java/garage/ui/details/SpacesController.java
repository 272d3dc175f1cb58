package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.ui.model.Playback;
import garage.ui.model.Selection;
import garage.ui.story.Stories;
import garage.ui.text.Figures;
import garage.ui.view.Look;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.TableView;

/** Every space, with what it serves and earns over the whole day. */
public final class SpacesController {
    private final Playback playback;
    private final Selection selection;
    private final Stories stories;
    private final Look look;

    @FXML
    private TableView<Integer> spaces;

    public SpacesController(Playback playback, Selection selection, Stories stories, Look look) {
        this.playback = playback;
        this.selection = selection;
        this.stories = stories;
        this.look = look;
    }

    @FXML
    private void initialize() {
        NumberTable table = new NumberTable(
                spaces,
                List.of(
                        new NumberTable.Column(text("column.space"), space -> space, Long::toString),
                        new NumberTable.Column(
                                text("column.rate"),
                                space -> playback.timeline().day().rate(space),
                                Figures::money),
                        new NumberTable.Column(
                                text("column.served"),
                                space -> playback.timeline().carsServed(space),
                                Figures::number),
                        new NumberTable.Column(
                                text("column.revenue"),
                                space -> playback.timeline().revenueOfSpace(space),
                                Figures::money)),
                selection.spaceProperty(),
                selection::selectSpace,
                look);
        table.onOpen((row, space) -> stories.tellOfSpace(space, row));
        playback.timelineProperty()
                .subscribe(timeline -> table.show(timeline.day().spaces()));
    }
}
