package garage.ui.shell;

import garage.ui.jobs.Notifications;
import javafx.fxml.FXML;
import javafx.scene.layout.VBox;

/** The notes above the day. */
public final class BannersController {
    private final Notifications notifications;

    @FXML
    private VBox banners;

    public BannersController(Notifications notifications) {
        this.notifications = notifications;
    }

    @FXML
    private void initialize() {
        Banner note = new Banner(notifications.bannerProperty());
        Banner verdict = new Banner(notifications.verdictProperty());
        banners.getChildren().setAll(note, verdict);
        banners.managedProperty().bind(note.visibleProperty().or(verdict.visibleProperty()));
    }
}
