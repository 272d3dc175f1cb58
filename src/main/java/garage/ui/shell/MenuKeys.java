package garage.ui.shell;

import java.util.stream.Stream;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.control.MenuBar;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;

/**
 * Gives each key to the menus or to the rest of the window, never to both. JavaFX gives the menu bar the arrows when the pointer
 * crosses a title, and on nearly any release of Alt, and lets it share all other keys. Here closed menus keep the keys only until
 * something interrupts, and never in full screen, which hides them.
 */
final class MenuKeys {
    private final Stage stage;
    private final MenuBarRemote menus;
    private boolean isAltHeld;
    private boolean isInterrupted;
    /** Of the last press. Its character comes later, when the menus may have closed. */
    private boolean isTheirKey;

    private MenuKeys(Stage stage, MenuBar bar) {
        this.stage = stage;
        menus = new MenuBarRemote(bar);
    }

    static void install(Stage stage, MenuBar bar) {
        MenuKeys keys = new MenuKeys(stage, bar);
        keys.watchTheKeys();
        keys.watchForInterruptions(bar);
    }

    private void watchTheKeys() {
        // An open menu gets a key before the stage's filters do, and may close on it.
        EventDispatcher usual = stage.getEventDispatcher();
        stage.setEventDispatcher((event, tail) -> {
            if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
                isTheirKey = menus.isOpen();
            }
            return usual.dispatchEvent(event, tail);
        });
        // The stage sees a key before the scene, where the bar takes it.
        stage.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        stage.addEventFilter(KeyEvent.KEY_RELEASED, this::takeBackIfInterrupted);
        stage.addEventFilter(KeyEvent.KEY_TYPED, event -> consumeIf(isTheirKey || menus.isOpen(), event));
        stage.addEventFilter(
                InputMethodEvent.ANY,
                event -> consumeIf(menus.isOpen() || (!isInterrupted && menus.isMarked()), event));
    }

    private void watchForInterruptions(MenuBar bar) {
        // Of a drag or a click that the window manager takes, the window may see only that it moved or that the pointer
        // left.
        Stream.of(stage.focusedProperty(), stage.xProperty(), stage.yProperty())
                .forEach(property -> property.subscribe((before, now) -> isInterrupted = true));
        stage.focusedProperty().subscribe(focused -> isAltHeld = false);
        stage.addEventFilter(
                MouseEvent.MOUSE_EXITED_TARGET,
                event -> isInterrupted |= isAltHeld && event.getTarget().equals(stage.getScene()));
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> isInterrupted = true);
        stage.addEventFilter(ScrollEvent.SCROLL, event -> isInterrupted = true);
        bar.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> isInterrupted = true);
    }

    private void takeBackIfInterrupted(KeyEvent event) {
        boolean isAltStillHeld = isAltHeld && event.isAltDown();
        isAltHeld = event.isAltDown();
        if (menus.isOpen()) {
            // The bar never saw the letter of Alt+V, and takes Alt as pressed alone if that is released first.
            menus.forgetAlt();
        } else if (isInterrupted || stage.isFullScreen()) {
            isInterrupted &= isAltStillHeld;
            menus.leave();
        }
        isInterrupted |= isAltHeld && !isAltAlone(event);
    }

    private static boolean isAltAlone(KeyEvent event) {
        return event.getCode() == KeyCode.ALT && !event.isShiftDown() && !event.isControlDown() && !event.isMetaDown();
    }

    private void press(KeyEvent event) {
        takeBackIfInterrupted(event);
        if (event.getCode() == KeyCode.ALT) {
            return;
        }
        isTheirKey = isTheirKey || menus.isMarked();
        if (isTheirKey) {
            event.consume();
            menus.take(event);
        } else {
            // On Windows, plain letters go on opening menus after any use of Alt, until Esc.
            menus.leave();
        }
    }

    private static void consumeIf(boolean condition, Event event) {
        if (condition) {
            event.consume();
        }
    }
}
