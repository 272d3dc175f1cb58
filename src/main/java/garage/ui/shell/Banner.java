package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.jobs.Notification;
import garage.ui.view.KeyboardFocus;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * Shows a notification until it is dismissed. AtlantaFX's Message reads a user's brackets as markup and cannot be closed
 * from the keyboard; ControlsFX's NotificationPane covers the revenue.
 */
final class Banner extends HBox {
    private static final int LONGEST_TEXT = 700;
    private static final int MOST_LINES = 7;

    private final ObjectProperty<Optional<Notification>> note;

    private final KeyboardFocus focus;

    Banner(ObjectProperty<Optional<Notification>> note, KeyboardFocus focus) {
        this.focus = focus;
        this.note = note;
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        note.subscribe(shown -> {
            setVisible(shown.isPresent());
            getChildren().clear();
            shown.ifPresent(this::show);
        });
    }

    private void show(Notification shown) {
        getStyleClass().setAll("banner", shown.tone().name().toLowerCase(Locale.ROOT));
        VBox words = new VBox();
        HBox.setHgrow(words, Priority.ALWAYS);
        if (!shown.title().isEmpty()) {
            words.getChildren().add(label(shown.title(), "heading"));
        }
        if (!shown.text().isEmpty()) {
            words.getChildren().add(label(shown.text(), "detail"));
        }
        words.setAlignment(Pos.CENTER_LEFT);
        getChildren().add(words);
        shown.remedy().ifPresent(remedy -> getChildren().add(button(remedy.label(), remedy.action())));
        getChildren().add(button(text("banner.dismiss"), () -> note.set(Optional.empty())));
    }

    private static Label label(String words, String styleClass) {
        String brief = words.lines().limit(MOST_LINES).collect(Collectors.joining("\n"));
        Label label = new Label(brief.length() > LONGEST_TEXT ? brief.substring(0, LONGEST_TEXT) + "…" : brief);
        label.getStyleClass().add(styleClass);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    private Button button(String label, Runnable action) {
        Button button = new Button(label);
        button.getStyleClass().add("small");
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            // This button is about to go, and the focus must not drift into a text field.
            focus.moveTo(KeyboardFocus.Place.PLAYBACK);
            action.run();
        });
        return button;
    }
}
