package garage.ui.shell;

import garage.ui.model.Notes;
import javafx.fxml.FXML;
import javafx.scene.layout.VBox;

/** The notes above the day. */
public final class BannersController {
    private final Notes notes;

    @FXML
    private VBox banners;

    public BannersController(Notes notes) {
        this.notes = notes;
    }

    @FXML
    private void initialize() {
        Banner note = new Banner(notes.bannerProperty());
        Banner verdict = new Banner(notes.verdictProperty());
        banners.getChildren().setAll(note, verdict);
        banners.managedProperty().bind(note.visibleProperty().or(verdict.visibleProperty()));
    }
}
