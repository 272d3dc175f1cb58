package garage.ui.shell;

import garage.ui.playback.Player;
import garage.ui.practice.Practice;
import garage.ui.view.KeyboardFocus;
import garage.ui.view.LatinShortcuts;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;

/**
 * The keys that work all over the window: playback, a presenter's clicker, the text size and Esc. They are taken before any
 * button or list sees them, and playback's are left alone while someone types.
 */
public final class WindowKeys {
    /** The style class of a part that scrolls with Up, Down and the page keys. */
    private static final String SCROLLS = "scrolls";

    private final Stage stage;
    private final Presenting presenting;
    private final Scene scene;
    private final Player player;
    private final Practice practice;
    private final KeyboardFocus focus;
    private boolean focusCameByMouse;

    private WindowKeys(Stage stage, Presenting presenting, Player player, Practice practice, KeyboardFocus focus) {
        this.stage = stage;
        this.presenting = presenting;
        this.player = player;
        this.practice = practice;
        this.focus = focus;
        scene = stage.getScene();
    }

    public static void install(
            Stage stage,
            Presenting presenting,
            Player player,
            Practice practice,
            TextSize textSize,
            KeyboardFocus focus) {
        WindowKeys keys = new WindowKeys(stage, presenting, player, practice, focus);
        // JavaFX's own Esc comes on top of whatever else the key does.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        // The plus sign is on a different key on most keyboards, and a menu item has only one shortcut.
        keys.scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (LatinShortcuts.isShortcutDown(event) && sign(event) != 0) {
                event.consume();
                textSize.shift(sign(event));
            }
        });
        // At the root, because the scene's filters also see the Esc that is meant for the menu bar.
        keys.scene.getRoot().addEventFilter(KeyEvent.KEY_PRESSED, keys::press);
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> keys.focusCameByMouse = true);
    }

    private void press(KeyEvent event) {
        focusCameByMouse &= event.getCode() != KeyCode.TAB;
        if (!isAListOpen()) {
            actionFor(event).ifPresent(action -> {
                event.consume();
                action.run();
            });
        }
    }

    private Optional<Runnable> actionFor(KeyEvent event) {
        boolean typing = KeyboardFocus.takesText(scene.getFocusOwner());
        if (event.getCode() == KeyCode.ESCAPE && typing) {
            return Optional.of(focus::goHome);
        }
        if (event.getCode() == KeyCode.ESCAPE && stage.isFullScreen()) {
            return Optional.of(() -> stage.setFullScreen(false));
        }
        if (event.isAltDown()) {
            return Optional.empty();
        }
        if (event.isShortcutDown()) {
            return typing ? Optional.empty() : shortcut(event, player);
        }
        return clicker(event)
                .filter(step -> presenting.isActive() || !(typing || isInAScroller() || movesAChoice(event)))
                .or(() -> typing ? Optional.empty() : action(event));
    }

    private boolean isAListOpen() {
        return scene.getFocusOwner() instanceof ComboBox<?> choice && choice.isShowing();
    }

    private Optional<Runnable> clicker(KeyEvent event) {
        return switch (event.getCode()) {
            case PAGE_DOWN, DOWN, KP_DOWN ->
                Optional.of(presenting.isActive() ? practice::showMeOrStep : practice::step);
            case PAGE_UP, UP, KP_UP -> Optional.of(player::back);
            default -> Optional.empty();
        };
    }

    /** A part with a scroll pane counts only while that has something to scroll to. */
    private boolean isInAScroller() {
        return Stream.iterate(scene.getFocusOwner(), Objects::nonNull, Node::getParent)
                .filter(node -> node.getStyleClass().contains(SCROLLS))
                .anyMatch(part -> !(part.lookup(".scroll-pane") instanceof ScrollPane pane)
                        || pane.getContent().getLayoutBounds().getHeight()
                                > pane.getViewportBounds().getHeight() + 1);
    }

    /** Someone who came to a space, a day or a button's menu with Tab has only Up and Down to choose another. */
    private boolean movesAChoice(KeyEvent event) {
        Node owner = scene.getFocusOwner();
        return event.getCode().isArrowKey()
                && !focusCameByMouse
                && (owner instanceof ComboBox
                        || owner instanceof MenuButton
                        || (owner != null && owner.getStyleClass().contains("space")));
    }

    /** For keyboards without Home and End, as on a Mac laptop. */
    private static Optional<Runnable> shortcut(KeyEvent event, Player player) {
        return switch (event.getCode()) {
            case LEFT -> Optional.of(player::rewind);
            case RIGHT -> Optional.of(player::end);
            default -> Optional.empty();
        };
    }

    private Optional<Runnable> action(KeyEvent event) {
        if (sign(event) != 0) {
            return Optional.of(sign(event) > 0 ? player::faster : player::slower);
        }
        return switch (event.getCode()) {
            case SPACE -> Optional.of(player::playOrPause);
            case LEFT, KP_LEFT -> Optional.of(player::back);
            case RIGHT, KP_RIGHT -> Optional.of(practice::step);
            case HOME -> Optional.of(player::rewind);
            case END -> Optional.of(player::end);
            default -> Optional.empty();
        };
    }

    /** 1 for any key that means plus, -1 for minus, otherwise 0. */
    private static int sign(KeyEvent event) {
        return switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> 1;
            case MINUS, SUBTRACT -> -1;
            default -> event.getText().equals("+") ? 1 : event.getText().equals("-") ? -1 : 0;
        };
    }
}
