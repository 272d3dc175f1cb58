package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.jobs.Notification;
import garage.ui.view.KeyboardFocus;
import garage.ui.view.Paragraph;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/**
 * One notification and its buttons. AtlantaFX's Message reads a user's brackets as markup and cannot be closed from the
 * keyboard; ControlsFX's NotificationPane covers the revenue.
 */
final class Banner extends HBox {
    private static final PseudoClass FAILURE = PseudoClass.getPseudoClass("failure");
    private static final int MOST_LINES = 5;

    Banner(Notification note, KeyboardFocus focus, Runnable dismiss) {
        getStyleClass().add("banner");
        pseudoClassStateChanged(FAILURE, note.tone() == Notification.Tone.FAILURE);
        VBox words = new VBox();
        words.setAlignment(Pos.CENTER_LEFT);
        setHgrow(words, Priority.ALWAYS);
        if (!note.title().isEmpty()) {
            words.getChildren().add(new Paragraph(note.title(), "heading"));
        }
        words.getChildren()
                .add(new Paragraph(note.text().lines().limit(MOST_LINES).collect(Collectors.joining("\n")), "detail"));
        getChildren().add(words);
        note.remedy().ifPresent(remedy -> getChildren().add(button(remedy.label(), focus, remedy.action())));
        getChildren().add(button(text("banner.dismiss"), focus, dismiss));
    }

    private static Button button(String words, KeyboardFocus focus, Runnable action) {
        Button button = new Button(words);
        button.getStyleClass().add("small");
        button.setMinWidth(USE_PREF_SIZE);
        button.setOnAction(event -> {
            // The button is about to go, and the focus must not drift into a text field.
            focus.goHome();
            action.run();
        });
        return button;
    }
}
