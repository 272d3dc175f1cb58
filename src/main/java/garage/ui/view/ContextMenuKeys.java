package garage.ui.view;

import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;

/** Opens a context menu on Shift+F10 and the Menu key, which only Windows does by itself. */
public final class ContextMenuKeys {
    private ContextMenuKeys() {}

    public static void install(Region owner, ContextMenu menu) {
        owner.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.CONTEXT_MENU || (event.getCode() == KeyCode.F10 && event.isShiftDown())) {
                menu.show(owner, Side.TOP, 0, owner.getHeight() / 2);
                event.consume();
            }
        });
    }
}
