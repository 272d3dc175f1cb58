package garage.ui.shell;

import garage.ui.view.LatinShortcuts;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.event.Event;
import javafx.event.EventDispatcher;
import javafx.event.EventType;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Works the keyboard mode of JavaFX's menu bar. That has no methods, so this sends it keys that no control sees. */
record MenuBarRemote(MenuBar bar) {
    boolean isOpen() {
        return bar.getMenus().stream().anyMatch(Menu::isShowing);
    }

    /** For closed menus. The bar takes an arrow only while one of its titles is marked. */
    boolean isMarked() {
        return send(KeyEvent.KEY_PRESSED, KeyCode.RIGHT) && send(KeyEvent.KEY_PRESSED, KeyCode.LEFT);
    }

    void leave() {
        send(KeyEvent.KEY_PRESSED, KeyCode.ESCAPE);
    }

    /** The next release of Alt then marks no title. */
    void forgetAlt() {
        send(KeyEvent.KEY_RELEASED, KeyCode.ESCAPE);
    }

    /** Enter opens the marked menu, and a letter its menu. The scene has the bar's own keys and its items' shortcuts. */
    void take(KeyEvent press) {
        Optional<Menu> named =
                bar.getMenus().stream().filter(menu -> isLetterOf(menu, press)).findFirst();
        if (!isOpen() && named.isPresent()) {
            named.get().show();
        } else if (!isOpen() && press.getCode() == KeyCode.ENTER) {
            send(KeyEvent.KEY_PRESSED, KeyCode.DOWN);
        } else {
            sendToTheScene(press, (event, tail) -> event);
        }
    }

    private static boolean isLetterOf(Menu menu, KeyEvent press) {
        char letter = Character.toUpperCase(menu.getText().charAt(menu.getText().indexOf('_') + 1));
        return !press.isShortcutDown()
                && (press.getCode().name().equals("" + letter) || LatinShortcuts.isOnKey(press.getText(), letter));
    }

    /** Says whether the bar took the key. If not, it goes no further. */
    private boolean send(EventType<KeyEvent> type, KeyCode key) {
        AtomicBoolean isTaken = new AtomicBoolean(true);
        sendToTheScene(
                new KeyEvent(type, KeyEvent.CHAR_UNDEFINED, "", key, false, false, false, false), (event, tail) -> {
                    isTaken.set(false);
                    return null;
                });
        return isTaken.get();
    }

    private void sendToTheScene(KeyEvent event, EventDispatcher afterItsFilters) {
        Event.fireEvent(
                chain -> chain.append(bar.getScene().getEventDispatcher()).append(afterItsFilters), event);
    }
}
