package garage.ui.shell;

import garage.ui.jobs.Notification;
import garage.ui.jobs.Notifications;
import garage.ui.view.KeyboardFocus;
import java.util.List;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;

/**
 * Shows a notification until it is dismissed. AtlantaFX's Message reads a user's brackets as markup and cannot be closed
 * from the keyboard; ControlsFX's NotificationPane covers the revenue.
 */
public final class BannersController {
    private static final PseudoClass FAILURE = PseudoClass.getPseudoClass("failure");
    private static final int MOST_LINES = 5;

    private final Notifications notifications;
    private final KeyboardFocus focus;

    @FXML
    private Pane banner;

    @FXML
    private Label heading;

    @FXML
    private Label detail;

    @FXML
    private Button remedyButton;

    public BannersController(Notifications notifications, KeyboardFocus focus) {
        this.notifications = notifications;
        this.focus = focus;
    }

    @FXML
    private void initialize() {
        List.of(banner, heading, remedyButton)
                .forEach(node -> node.managedProperty().bind(node.visibleProperty()));
        notifications.bannerProperty().subscribe(shown -> {
            banner.setVisible(shown.isPresent());
            shown.ifPresent(this::show);
        });
    }

    private void show(Notification shown) {
        banner.pseudoClassStateChanged(FAILURE, shown.tone() == Notification.Tone.FAILURE);
        heading.setText(shown.title());
        heading.setVisible(!shown.title().isEmpty());
        detail.setText(shown.text().lines().limit(MOST_LINES).collect(Collectors.joining("\n")));
        remedyButton.setText(shown.remedy().map(Notification.Remedy::label).orElse(""));
        remedyButton.setVisible(shown.remedy().isPresent());
    }

    @FXML
    private void followRemedy() {
        // The button is about to go, and the focus must not drift into a text field.
        focus.goHome();
        notifications
                .bannerProperty()
                .get()
                .flatMap(Notification::remedy)
                .ifPresent(remedy -> remedy.action().run());
    }

    @FXML
    private void dismiss() {
        focus.goHome();
        notifications.dismiss();
    }
}
