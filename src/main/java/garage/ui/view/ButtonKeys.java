package garage.ui.view;

import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Makes Enter press the focused button, which JavaFX does not do on a Mac. The button alone gets Space in its place, so on every
 * system it acts once, when the key is released.
 */
public final class ButtonKeys {
    private ButtonKeys() {}

    public static void install(Scene scene) {
        scene.addEventFilter(KeyEvent.ANY, key -> {
            boolean isPlain = !(key.isShiftDown() || key.isControlDown() || key.isAltDown() || key.isMetaDown());
            if (key.getCode() == KeyCode.ENTER && isPlain && key.getTarget() instanceof Button button) {
                key.consume();
                Event.fireEvent(
                        chain -> chain.append(button.getEventDispatcher()),
                        new KeyEvent(key.getEventType(), "", " ", KeyCode.SPACE, false, false, false, false));
            }
        });
    }
}
