package garage.ui.shell;

import garage.ui.jobs.Notifications;
import garage.ui.view.KeyboardFocus;
import javafx.fxml.FXML;
import javafx.scene.layout.VBox;

/** The notes above the day. */
public final class BannersController {
    private final Notifications notifications;
    private final KeyboardFocus focus;

    @FXML
    private VBox banners;

    public BannersController(Notifications notifications, KeyboardFocus focus) {
        this.focus = focus;
        this.notifications = notifications;
    }

    @FXML
    private void initialize() {
        Banner note = new Banner(notifications.bannerProperty(), focus);
        Banner verdict = new Banner(notifications.verdictProperty(), focus);
        banners.getChildren().setAll(note, verdict);
        banners.managedProperty().bind(note.visibleProperty().or(verdict.visibleProperty()));
    }
}
