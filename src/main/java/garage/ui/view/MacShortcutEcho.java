package garage.ui.view;

import garage.system.OperatingSystem;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Makes a shortcut act once on a Mac. There JavaFX gets each ⌘ key twice, as a key equivalent and then as a key, and drops the
 * second only if no other key came between them. Other keys do come while a shortcut waits for a dialog or for full screen.
 */
public final class MacShortcutEcho {
    /** Of all windows. JavaFX's own last key is kept for each window, so this may expect an echo that JavaFX drops itself. */
    private static long keysSeen;

    private Optional<KeyCode> echo = Optional.empty();

    private MacShortcutEcho() {}

    public static void dropOnAMac(Window window) {
        if (OperatingSystem.MAC.isCurrent()) {
            drop(window);
        }
    }

    public static void drop(Window window) {
        MacShortcutEcho keys = new MacShortcutEcho();
        EventDispatcher usual = window.getEventDispatcher();
        window.setEventDispatcher((event, rest) -> event instanceof KeyEvent key
                ? keys.pass(key, () -> usual.dispatchEvent(key, rest))
                : usual.dispatchEvent(event, rest));
    }

    private @Nullable Event pass(KeyEvent key, Supplier<@Nullable Event> dispatch) {
        boolean isAShortcut = key.getEventType() == KeyEvent.KEY_PRESSED && key.isMetaDown();
        if (isAShortcut && echo.equals(Optional.of(key.getCode()))) {
            echo = Optional.empty();
            return null;
        }
        long number = ++keysSeen;
        Event left = dispatch.get();
        if (isAShortcut && keysSeen != number) {
            // The second copy follows before anything else is run.
            echo = Optional.of(key.getCode());
            Platform.runLater(() -> echo = Optional.empty());
        }
        return left;
    }
}
