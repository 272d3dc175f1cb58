package garage.ui.shell;

import garage.system.OperatingSystem;
import garage.ui.view.KeyboardFocus;
import garage.ui.view.LatinShortcuts;
import garage.ui.view.MenuKeys;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import javafx.util.Subscription;

/** Opens the bar's menus by key. JavaFX's own keyboard mode, in which a closed menu's title takes keys, never lasts. */
record MenuBarKeys(Stage stage, Presenting presenting, MenuBar bar) {
    void install() {
        // The stage's filters get what an open menu has left over, and all else before the bar does.
        stage.addEventFilter(KeyEvent.ANY, this::take);
        stage.focusedProperty().subscribe(this::tidy);
        // Later, because one menu closes before the next opens.
        Subscription popups = Window.getWindows().subscribe(() -> Platform.runLater(this::tidy));
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> popups.unsubscribe());
    }

    private void take(KeyEvent key) {
        tidy();
        if (key.getEventType() == KeyEvent.KEY_PRESSED) {
            menuFor(key).ifPresent(menu -> {
                key.consume();
                if (!presenting.isActive()) {
                    MenuKeys.popupsOf(stage).forEach(Window::hide);
                    tidy();
                    menu.show();
                }
            });
        }
    }

    private Optional<Menu> menuFor(KeyEvent key) {
        return switch (key.getCode()) {
            case F10 -> Optional.of(bar.getMenus().get(0)).filter(first -> !key.isShiftDown() && !key.isAltDown());
            case LEFT, KP_LEFT -> besideTheOpenMenu(-1);
            case RIGHT, KP_RIGHT -> besideTheOpenMenu(1);
            default -> bar.getMenus().stream().filter(menu -> names(key, menu)).findFirst();
        };
    }

    private Optional<Menu> besideTheOpenMenu(int side) {
        var menus = bar.getMenus();
        return menus.stream()
                .filter(Menu::isShowing)
                .findFirst()
                .map(open -> menus.get(Math.floorMod(menus.indexOf(open) + side, menus.size())));
    }

    private boolean names(KeyEvent key, Menu menu) {
        // A Mac's Option key is how letters such as ß and ç are typed.
        boolean types = OperatingSystem.MAC.isCurrent()
                && KeyboardFocus.takesText(stage.getScene().getFocusOwner())
                && !MenuKeys.isAMenuOpen(stage);
        char letter = Character.toUpperCase(menu.getText().charAt(menu.getText().indexOf('_') + 1));
        // Nor does its text name a key there: Option+Z types the Greek letter of the key V.
        boolean isOnKeyOfAnotherLayout =
                !OperatingSystem.MAC.isCurrent() && LatinShortcuts.isOnKey(key.getText(), letter);
        return key.isAltDown()
                && !(key.isControlDown() || key.isMetaDown() || key.isShiftDown() || types)
                && (key.getCode().name().equals(String.valueOf(letter)) || isOnKeyOfAnotherLayout);
    }

    /**
     * An open menu shares the keys with no other pop-up. With none open, the bar gets an Esc that nothing else sees: no method
     * unmarks its titles, or stops Windows' plain letters from opening them after Alt.
     */
    private void tidy() {
        if (MenuKeys.isAMenuOpen(stage)) {
            MenuKeys.popupsOf(stage).stream()
                    .filter(popup -> !(popup instanceof ContextMenu))
                    .forEach(Window::hide);
        } else if (bar.getScene() != null) {
            bar.getMenus().forEach(Menu::hide);
            Event.fireEvent(
                    chain -> chain.append(bar.getScene().getEventDispatcher()).append((event, rest) -> null),
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ESCAPE, false, false, false, false));
        }
    }
}
