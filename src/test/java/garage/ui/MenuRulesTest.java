package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.NodeHelper;
import garage.input.Sample;
import garage.ui.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Someone presses keys, clicks and points at random. A menu has the keys while it is on the screen, and at no other time. */
class MenuRulesTest extends WindowRig {
    private static final int ACTIONS = Integer.getInteger("menu.actions", 80);
    private static final long SEED = Long.getLong("menu.seed", 1);
    private static final String LETTERS = "FSCXVH";
    private static final List<KeyCode> PLAIN_KEYS = Stream.of(
                    "SPACE SPACE ENTER ENTER ESCAPE TAB UP DOWN DOWN LEFT RIGHT HOME PAGE_DOWN BACK_SPACE V DIGIT7"
                            .split(" "))
            .map(KeyCode::valueOf)
            .toList();

    enum Start {
        LOT,
        EDITOR,
        TABLE,
        PRACTICE,
        FULL_SCREEN
    }

    private record Action(String name, Runnable doAndCheck) {}

    private final AtomicInteger keysBehind = new AtomicInteger();
    private final AtomicInteger itemsChosen = new AtomicInteger();
    private Random random;
    private Point2D pointer = Point2D.ZERO;

    @ParameterizedTest
    @EnumSource
    void theRulesHoldAfterEveryAction(Start start) {
        random = new Random(SEED * Start.values().length + start.ordinal());
        open(Sample.STATEMENT_2, 0);
        interact(this::watch);
        pointAt(() -> lookup("#revenue").query());
        enter(start);
        List<String> done = new ArrayList<>();
        for (int count = 1; count <= ACTIONS; count++) {
            Action action = anyAction(start);
            done.add(action.name());
            try {
                action.doAndCheck().run();
                assertThat(read(this::titlesMarkedForNoReason)).isEmpty();
            } catch (AssertionError broken) {
                throw new AssertionError("after " + done, broken);
            }
        }
        type(KeyCode.ESCAPE, 3);
        interact(() -> app.practice.setActive(false));
        type(KeyCode.HOME, KeyCode.RIGHT);
        assertThat(step()).as("after %s", done).isEqualTo(1);
    }

    /** Counts the keys that pass the menus. An item that would open a dialog or quit is only counted. */
    private void watch() {
        stage.getScene().getRoot().addEventFilter(KeyEvent.KEY_PRESSED, event -> keysBehind.incrementAndGet());
        stage.getScene().getRoot().addEventFilter(KeyEvent.KEY_TYPED, event -> keysBehind.incrementAndGet());
        stage.getScene().getRoot().addEventFilter(InputMethodEvent.ANY, event -> keysBehind.incrementAndGet());
        for (MenuButton button : lookup(".menu-button").queryAllAs(MenuButton.class)) {
            for (MenuItem item : button.getItems()) {
                item.addEventHandler(ActionEvent.ACTION, event -> itemsChosen.incrementAndGet());
                if (item.getText() != null && item.getText().matches(".*…|Quit|Rules.*|About.*|Check again|Paste.*")) {
                    item.setOnAction(null);
                }
            }
        }
    }

    private void enter(Start start) {
        switch (start) {
            case LOT -> interact(() -> lookup(".space").query().requestFocus());
            case EDITOR -> shortcut(KeyCode.DIGIT4);
            case TABLE -> shortcut(KeyCode.DIGIT3);
            case PRACTICE -> interact(() -> app.practice.setActive(true));
            case FULL_SCREEN -> toggleFullScreen();
        }
        settle();
    }

    private Action anyAction(Start start) {
        KeyCode key = PLAIN_KEYS.get(random.nextInt(PLAIN_KEYS.size()));
        int title = random.nextInt(LETTERS.length());
        KeyCode letter = KeyCode.valueOf(LETTERS.substring(title, title + 1));
        boolean either = random.nextBoolean();
        if (random.nextInt(5) < 2) {
            return new Action(key.name(), () -> pressPlain(key));
        }
        List<Action> others = List.of(
                new Action("back to " + start, () -> enter(start)),
                new Action("Alt", () -> changesNothing(() -> type(KeyCode.ALT))),
                new Action("Shift+Alt", () -> changesNothing(() -> push(KeyCode.SHIFT, KeyCode.ALT))),
                new Action("AltGr+=", () -> changesNothing(this::typeWithAltGr)),
                new Action("F10", () -> opens(0, () -> type(KeyCode.F10))),
                new Action("Alt+" + letter + (either ? ", Alt up first" : ""), () -> altWith(letter, title, either)),
                new Action("Shift+F10", () -> push(KeyCode.SHIFT, KeyCode.F10)),
                new Action("input method", this::compose),
                new Action("Ctrl+B", this::togglePanel),
                new Action(either ? "Ctrl+Plus" : "Ctrl+Minus", () -> resizeText(either)),
                new Action("click title " + title, () -> clickTitle(title)),
                new Action("point at title " + title, () -> pointAt(() -> titles().get(title))),
                new Action("click the speed", () -> click("#speedButton", MouseButton.PRIMARY)),
                new Action("right-click the panel", () -> click("#tabs", MouseButton.SECONDARY)),
                new Action("click the status bar", () -> closes(() -> click(".status-bar", MouseButton.PRIMARY))),
                new Action("Alt+Tab", this::pressAltTab));
        return others.get(random.nextInt(others.size()));
    }

    private void pressPlain(KeyCode key) {
        Optional<ContextMenu> menu = read(this::menuOnScreen);
        List<Object> before = read(this::whatIsBehind);
        boolean hasDetails = exists(".story");
        keysBehind.set(0);
        itemsChosen.set(0);
        type(key);
        awaitJobs();
        if (menu.isEmpty()) {
            assertThat(keysBehind.get() > 0 || hasDetails)
                    .as("the key reaches the window")
                    .isTrue();
            assertThat(read(this::openTitle)).isEqualTo(-1);
            return;
        }
        assertThat(keysBehind).as("keys that passed the menu").hasValue(0);
        boolean mayChoose = key == KeyCode.ENTER || key == KeyCode.SPACE;
        assertThat(itemsChosen).hasValueBetween(0, mayChoose ? 1 : 0);
        if (!mayChoose) {
            assertThat(read(this::whatIsBehind)).isEqualTo(before);
            assertThat(read(this::menuOnScreen).isEmpty()).isEqualTo(key == KeyCode.ESCAPE);
        }
    }

    private void typeWithAltGr() {
        press(KeyCode.ALT);
        pressWithShortcutKey("=", KeyCode.EQUALS, true);
        release(KeyCode.ALT);
    }

    private void compose() {
        boolean isMenuOpen = read(this::menuOnScreen).isPresent();
        keysBehind.set(0);
        interact(() -> Event.fireEvent(
                stage.getScene().getFocusOwner(),
                new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "", 0)));
        assertThat(keysBehind).hasValue(isMenuOpen ? 0 : 1);
    }

    private void changesNothing(Runnable keys) {
        List<Object> before = read(() -> List.of(whatIsBehind(), menuOnScreen()));
        keys.run();
        assertThat(read(() -> List.<Object>of(whatIsBehind(), menuOnScreen()))).isEqualTo(before);
    }

    private void altWith(KeyCode letter, int title, boolean isAltUpFirst) {
        opens(
                title,
                () -> press(KeyCode.ALT)
                        .press(letter)
                        .release(isAltUpFirst ? KeyCode.ALT : letter)
                        .release(isAltUpFirst ? letter : KeyCode.ALT));
    }

    private void opens(int title, Runnable opener) {
        List<Object> before = read(this::whatIsBehind);
        opener.run();
        assertThat(read(this::openTitle)).isEqualTo(read(stage::isFullScreen) ? -1 : title);
        assertThat(read(this::whatIsBehind)).isEqualTo(before);
    }

    private void closes(Runnable closer) {
        closer.run();
        assertThat(read(this::menuOnScreen)).isEmpty();
    }

    private void togglePanel() {
        for (int press = 0; press < 2; press++) {
            boolean before = read(app.sidePanel.shownProperty()::get);
            closes(() -> shortcut(KeyCode.B));
            assertThat(read(app.sidePanel.shownProperty()::get)).isNotEqualTo(before);
        }
    }

    private void resizeText(boolean larger) {
        interact(() -> app.settings.textSize.set(Settings.TEXT_SIZES.get(2)));
        closes(() -> pressWithShortcutKey(larger ? "+" : "-", larger ? KeyCode.PLUS : KeyCode.MINUS, false));
        assertThat(read(app.settings.textSize::get)).isEqualTo(Settings.TEXT_SIZES.get(larger ? 3 : 1));
        interact(() -> app.settings.textSize.set(Settings.USUAL_TEXT_SIZE));
    }

    private void clickTitle(int title) {
        if (!read(stage::isFullScreen)) {
            pointAt(() -> titles().get(title));
            boolean wasOpen = read(this::openTitle) == title;
            clickOn(MouseButton.PRIMARY);
            assertThat(read(this::openTitle)).isEqualTo(wasOpen ? -1 : title);
        }
    }

    /** Not through a menu that lies over the place. */
    private void click(String query, MouseButton button) {
        pointAt(() -> lookup(query).query());
        if (read(() -> NodeHelper.isTreeVisible(lookup(query).query())
                && menus().noneMatch(menu -> covers(menu.getScene().getRoot())))) {
            clickOn(button);
        } else {
            type(KeyCode.ESCAPE);
        }
    }

    private void pointAt(Supplier<Node> place) {
        settle();
        pointer = read(() -> point(place.get()).query());
        robotContext().getMouseRobot().move(pointer);
    }

    private void pressAltTab() {
        press(KeyCode.ALT);
        // A real screen closes them when the window loses the focus.
        interact(() -> menus().toList().forEach(Window::hide));
        leaveAndComeBack();
        assertThat(read(this::titlesMarkedForNoReason)).isEmpty();
        release(KeyCode.ALT);
    }

    private List<Object> whatIsBehind() {
        return List.of(
                app.playback.step(),
                app.player.playingProperty().get(),
                app.openDocument.document().text(),
                app.settings.textSize.get(),
                stage.isFullScreen(),
                Optional.ofNullable(stage.getScene().getFocusOwner()));
    }

    private static Stream<ContextMenu> menus() {
        return Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .map(ContextMenu.class::cast);
    }

    private Optional<ContextMenu> menuOnScreen() {
        assertThat(menus()).hasSizeLessThan(2);
        return menus().findFirst();
    }

    private List<Node> titles() {
        return lookup("#menuBar .container").queryParent().getChildrenUnmodifiable();
    }

    private int openTitle() {
        return menuOnScreen()
                .map(ContextMenu::getOwnerNode)
                .map(titles()::indexOf)
                .orElse(-1);
    }

    private boolean covers(Node node) {
        return node.localToScreen(node.getLayoutBounds()).contains(pointer);
    }

    private List<Node> titlesMarkedForNoReason() {
        return titles().stream()
                .filter(title -> titles().indexOf(title) != openTitle())
                .filter(title -> (title.isHover() && !covers(title))
                        || ((MenuButton) title).isShowing()
                        || (NodeHelper.isShowMnemonics(title) && menuOnScreen().isEmpty()))
                .toList();
    }
}
