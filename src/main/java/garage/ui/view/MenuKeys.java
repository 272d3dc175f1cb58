package garage.ui.view;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;

/** While any menu of a window is on the screen, no key gets past it to the scene. A shortcut closes the menu first. */
public final class MenuKeys {
    private final Window window;
    /** A key's character comes after its press, which may have closed the menu. */
    private boolean wasPressedInAMenu;

    private MenuKeys(Window window) {
        this.window = window;
    }

    public static void install(Window window) {
        MenuKeys keys = new MenuKeys(window);
        // A filter would come too late: this dispatcher hands a key to the open menus first.
        EventDispatcher usual = window.getEventDispatcher();
        window.setEventDispatcher((event, toTheScene) -> usual.dispatchEvent(
                event, keys.isForAMenu(event) ? toTheScene.prepend((unused, rest) -> null) : toTheScene));
    }

    /** {@code Menu.isShowing} can stay true after a menu has left the screen. */
    public static boolean isAMenuOpen(Window window) {
        return popupsOf(window).stream().anyMatch(ContextMenu.class::isInstance);
    }

    public static List<PopupWindow> popupsOf(Window window) {
        return Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .map(PopupWindow.class::cast)
                .filter(popup -> window.equals(popup.getOwnerWindow()))
                .toList();
    }

    private boolean isForAMenu(Event event) {
        if (!(event instanceof KeyEvent key)) {
            return event instanceof InputMethodEvent && isAMenuOpen(window);
        }
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            return wasPressedInAMenu || isAMenuOpen(window);
        }
        boolean isAPress = key.getEventType() == KeyEvent.KEY_PRESSED;
        if (isAPress && isAShortcut(key) && isAMenuOpen(window)) {
            popupsOf(window).forEach(Window::hide);
        }
        wasPressedInAMenu = isAPress && isAMenuOpen(window);
        return isAMenuOpen(window);
    }

    private static boolean isAShortcut(KeyEvent key) {
        return key.getCode().isFunctionKey()
                || (LatinShortcuts.isShortcutDown(key) && !key.getCode().isModifierKey());
    }
}
