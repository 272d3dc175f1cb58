package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.system.OperatingSystem;
import java.util.function.BooleanSupplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.stage.WindowEvent;
import org.fxmisc.richtext.CodeArea;

/** The editor's right-click menu. An item that has nothing to act on is disabled. */
final class EditMenu extends ContextMenu {
    EditMenu(CodeArea area) {
        BooleanSupplier hasSelection = () -> area.getSelection().getLength() > 0;
        String redoKeys = OperatingSystem.WINDOWS.isCurrent() ? "Shortcut+Y" : "Shortcut+Shift+Z";
        add(text("edit.undo"), "Shortcut+Z", area::undo, area::isUndoAvailable);
        add(text("edit.redo"), redoKeys, area::redo, area::isRedoAvailable);
        getItems().add(new SeparatorMenuItem());
        add(text("edit.cut"), "Shortcut+X", area::cut, hasSelection);
        add(text("edit.copy"), "Shortcut+C", area::copy, hasSelection);
        add(
                text("edit.paste"),
                "Shortcut+V",
                area::paste,
                () -> Clipboard.getSystemClipboard().hasString());
        getItems().add(new SeparatorMenuItem());
        add(text("edit.selectAll"), "Shortcut+A", area::selectAll, () -> area.getLength() > 0);
    }

    private void add(String title, String keys, Runnable action, BooleanSupplier applies) {
        MenuItem item = new MenuItem(title);
        item.setAccelerator(KeyCombination.valueOf(keys));
        item.setOnAction(event -> action.run());
        addEventHandler(WindowEvent.WINDOW_SHOWING, event -> item.setDisable(!applies.getAsBoolean()));
        getItems().add(item);
    }
}
