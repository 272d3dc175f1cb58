package garage.ui.shell;

import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.stage.Stage;

/**
 * Takes the keys back from the menu bar. JavaFX gives it the arrows when the pointer crosses a title, and on any release of Alt,
 * even after Alt+Tab or a drag. Here closed menus keep the keys only while nothing but the keyboard has been used, and never
 * in full screen, which hides them.
 */
final class MenuKeys {
    private final Stage stage;
    private final MenuBar bar;
    private boolean isAltHeld;
    private boolean isInterrupted;

    private MenuKeys(Stage stage, MenuBar bar) {
        this.stage = stage;
        this.bar = bar;
    }

    static void install(Stage stage, MenuBar bar) {
        MenuKeys keys = new MenuKeys(stage, bar);
        // The stage sees a key before the scene, where the bar takes it.
        stage.addEventFilter(KeyEvent.KEY_PRESSED, keys::before);
        stage.addEventFilter(KeyEvent.KEY_RELEASED, keys::before);
        stage.focusedProperty().subscribe(focused -> {
            keys.isAltHeld = false;
            keys.isInterrupted = true;
        });
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> keys.isInterrupted = true);
        stage.addEventFilter(ScrollEvent.SCROLL, event -> keys.isInterrupted = true);
        // Of a drag or a click that the window manager takes, the window may see only that it moved or that the pointer
        // left.
        stage.xProperty().subscribe(x -> keys.isInterrupted = true);
        stage.yProperty().subscribe(y -> keys.isInterrupted = true);
        stage.addEventFilter(
                MouseEvent.MOUSE_EXITED_TARGET,
                event -> keys.isInterrupted |=
                        keys.isAltHeld && event.getTarget().equals(stage.getScene()));
        bar.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> keys.isInterrupted = true);
        // On Windows, a plain letter would still open a menu after an item was chosen with Alt.
        bar.getMenus().forEach(menu -> menu.addEventHandler(ActionEvent.ACTION, event -> keys.isInterrupted = true));
    }

    private void before(KeyEvent event) {
        boolean isRepeatOfAlt = isAltHeld && event.isAltDown() && event.getCode() == KeyCode.ALT;
        isAltHeld = event.isAltDown();
        if (bar.getMenus().stream().anyMatch(Menu::isShowing)) {
            // The bar never saw the letter of Alt+V, and takes Alt as pressed alone if that is released first.
            sendEsc(KeyEvent.KEY_RELEASED);
        } else if (isInterrupted || stage.isFullScreen()) {
            isInterrupted &= isRepeatOfAlt;
            sendEsc(KeyEvent.KEY_PRESSED);
        }
    }

    /** The bar has no methods for this. A release makes it forget Alt, and a press also makes it give up the keys. */
    private void sendEsc(EventType<KeyEvent> type) {
        // Nothing but the scene and its filters sees it.
        Event.fireEvent(
                chain -> chain.append(stage.getScene().getEventDispatcher()).append((event, tail) -> null),
                new KeyEvent(type, KeyEvent.CHAR_UNDEFINED, "", KeyCode.ESCAPE, false, false, false, false));
    }
}
