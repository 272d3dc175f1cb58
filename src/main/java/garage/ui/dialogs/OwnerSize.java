package garage.ui.dialogs;

import garage.system.OperatingSystem;
import java.lang.reflect.Field;
import java.util.List;

/**
 * Keeps a dialog from changing its owner's size.
 *
 * <p>On Linux, JavaFX 22 tells the window manager that a disabled window cannot be resized (JDK-8332222), which ends its
 * maximized or full-screen state. It does so only when a window's count of dialogs goes from 0 to 1, and it drops the
 * window's input by that count alone. So the count is raised here first, with no word to the window manager. No public
 * call can do that, and a file dialog with no owner could be lost behind a full-screen window.
 */
public final class OwnerSize {
    private OwnerSize() {}

    /** Call it before a dialog opens, and run its result once that has closed. */
    public static Runnable keep() {
        if (!OperatingSystem.LINUX.isCurrent()) {
            return () -> {};
        }
        List<com.sun.glass.ui.Window> owners = com.sun.glass.ui.Window.getWindows().stream()
                .filter(window -> window.getOwner() == null)
                .toList();
        addDialogs(owners, 1);
        return () -> addDialogs(owners, -1);
    }

    private static void addDialogs(List<com.sun.glass.ui.Window> owners, int change) {
        try {
            Field count = com.sun.glass.ui.Window.class.getDeclaredField("disableCount");
            count.setAccessible(true);
            for (com.sun.glass.ui.Window owner : owners) {
                count.setInt(owner, count.getInt(owner) + change);
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this version of JavaFX counts its dialogs in another way", e);
        }
    }
}
