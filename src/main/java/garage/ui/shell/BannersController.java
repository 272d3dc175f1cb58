package garage.ui.shell;

import garage.ui.jobs.Notifications;
import garage.ui.view.KeyboardFocus;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.layout.Pane;

/** The banners above the lot. A failed save and a changed file have their own, so that no later message covers them. */
public final class BannersController {
    private final Notifications notifications;
    private final KeyboardFocus focus;

    @FXML
    private Pane banners;

    public BannersController(Notifications notifications, KeyboardFocus focus) {
        this.notifications = notifications;
        this.focus = focus;
    }

    @FXML
    private void initialize() {
        banners.managedProperty().bind(Bindings.isNotEmpty(banners.getChildren()));
        notifications.failedSaveProperty().subscribe(note -> show());
        notifications.fileNoteProperty().subscribe(note -> show());
        notifications.bannerProperty().subscribe(note -> show());
    }

    private void show() {
        banners.getChildren()
                .setAll(Stream.of(
                                notifications.failedSaveProperty().get(),
                                notifications.fileNoteProperty().get(),
                                notifications.bannerProperty().get())
                        .flatMap(Optional::stream)
                        .map(note -> new Banner(note, focus, () -> notifications.dismiss(note)))
                        .toList());
    }
}
