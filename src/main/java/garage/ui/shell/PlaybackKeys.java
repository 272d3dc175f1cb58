package garage.ui.shell;

import garage.ui.playback.Player;
import garage.ui.view.KeyboardFocus;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.fxmisc.richtext.GenericStyledArea;

/** The playback keys. They are taken before any button or list sees them, and left alone while someone types. */
public final class PlaybackKeys {
    private PlaybackKeys() {}

    public static void install(Scene scene, Player player, KeyboardFocus focus) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean typing = scene.getFocusOwner() instanceof TextInputControl
                    || scene.getFocusOwner() instanceof GenericStyledArea;
            if (typing && event.getCode() == KeyCode.ESCAPE) {
                // Passed on, the same press would cancel a running job.
                event.consume();
                focus.goHome();
            } else if (!typing && !inMenu(scene) && !event.isAltDown()) {
                (event.isShortcutDown() ? shortcut(event, player) : action(event, player)).ifPresent(action -> {
                    event.consume();
                    action.run();
                });
            }
        });
    }

    private static boolean inMenu(Scene scene) {
        return scene.getFocusOwner() instanceof MenuBar
                || Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance);
    }

    /** For keyboards without Home and End, as on a Mac laptop. */
    private static Optional<Runnable> shortcut(KeyEvent event, Player player) {
        return switch (event.getCode()) {
            case LEFT -> Optional.of(player::rewind);
            case RIGHT -> Optional.of(player::end);
            default -> Optional.empty();
        };
    }

    private static Optional<Runnable> action(KeyEvent event, Player player) {
        if (sign(event) != 0) {
            return Optional.of(sign(event) > 0 ? player::faster : player::slower);
        }
        return switch (event.getCode()) {
            case SPACE -> Optional.of(player::playOrPause);
            case LEFT, KP_LEFT -> Optional.of(player::back);
            case RIGHT, KP_RIGHT -> Optional.of(player::step);
            case HOME -> Optional.of(player::rewind);
            case END -> Optional.of(player::end);
            default -> Optional.empty();
        };
    }

    /** 1 for any key that means plus, -1 for minus, otherwise 0. */
    static int sign(KeyEvent event) {
        return switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> 1;
            case MINUS, SUBTRACT -> -1;
            default -> event.getText().equals("+") ? 1 : event.getText().equals("-") ? -1 : 0;
        };
    }
}
