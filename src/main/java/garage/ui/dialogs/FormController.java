package garage.ui.dialogs;

import java.util.Optional;
import javafx.scene.Node;

/** The controller of a form. */
public interface FormController {
    String title();

    /** The words on the button that accepts the form. */
    String action();

    /** A button that accepts the form. */
    record Action(String words, Runnable accept) {}

    /** A second such button, which does something in place of {@link #accept}. */
    default Optional<Action> otherAction() {
        return Optional.empty();
    }

    /** The field that gets the keyboard. */
    Node firstField();

    /** Why the form cannot be accepted as it is. */
    Optional<String> problem();

    /** Called once the form has closed. */
    void accept();
}
