package garage.ui.dialogs;

import garage.ui.view.ButtonKeys;
import garage.ui.view.LatinShortcuts;
import garage.ui.view.MacShortcutEcho;
import garage.ui.view.MenuKeys;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.stage.Window;

/** What every dialog of ours has in common. */
public final class DialogWindows {
    private DialogWindows() {}

    /** On Linux, JavaFX centres a dialog before it has a size, which puts its corner in the middle. */
    public static void attach(Dialog<?> dialog, Window owner) {
        dialog.initOwner(owner);
        DialogPane pane = dialog.getDialogPane();
        LatinShortcuts.install(pane.getScene());
        ButtonKeys.install(pane.getScene());
        MenuKeys.install(pane.getScene().getWindow());
        MacShortcutEcho.dropOnAMac(pane.getScene().getWindow());
        dialog.setOnShowing(event -> {
            Runnable release = OwnerSize.keep();
            dialog.setOnHidden(hidden -> release.run());
            pane.applyCss();
            double width = Math.min(pane.prefWidth(-1), pane.maxWidth(-1));
            dialog.setX(owner.getX() + Math.max(0, owner.getWidth() - width) / 2);
            dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - pane.prefHeight(width)) / 3);
        });
    }
}
