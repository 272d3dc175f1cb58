package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.stage.WindowHelper;
import garage.input.Sample;
import java.util.List;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The menus have the keys only when someone has asked for them, and then nothing else has. */
@DisabledOnOs(value = OS.MAC, disabledReason = "a Mac's menus do not take these keys")
class MenuJourneyTest extends WindowRig {
    private static final int START = 4;

    /** What the window sees when a user, or a window manager, does something else. */
    enum Interruption {
        ANOTHER_WINDOW(MenuJourneyTest::leaveAndComeBack),
        MOVED_WINDOW(test -> test.interact(() -> test.stage.setX(test.stage.getX() + 1))),
        CLICK(test -> test.clickOn("#revenue")),
        MENU_CLICKED_OPEN_AND_SHUT(test -> test.clickOn("_View").clickOn("_View")),
        POINTER_OVER_A_MENU(test -> test.pointAt("_View")),
        POINTER_ACROSS_A_MENU(test -> test.pointAt("_View").pointAt("#revenue"));

        private final Consumer<MenuJourneyTest> action;

        Interruption(Consumer<MenuJourneyTest> action) {
            this.action = action;
        }
    }

    @BeforeEach
    void openADay() {
        open(Sample.STATEMENT_2, START);
        pointAt("#revenue");
    }

    private MenuJourneyTest pointAt(String query) {
        settle();
        robotContext().getMouseRobot().move(read(() -> point(query).query()));
        return this;
    }

    /** The headless screen never takes the focus from a window. */
    private void leaveAndComeBack() {
        interact(() -> WindowHelper.setFocused(stage, false));
        interact(() -> WindowHelper.setFocused(stage, true));
    }

    private boolean isAMenuOpen() {
        return read(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance));
    }

    private void assertThatTheArrowsStep() {
        type(KeyCode.RIGHT, KeyCode.DOWN);
        assertThat(step()).isEqualTo(START + 2);
    }

    @ParameterizedTest
    @EnumSource(names = {"F10", "ALT"})
    void theArrowsThatMoveThroughTheMenusDoNotStep(KeyCode opener) {
        for (Interruption earlier : Interruption.values()) {
            earlier.action.accept(this);
            interact(() -> app.player.seek(START));
            type(opener);
            for (KeyCode arrow : List.of(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.LEFT, KeyCode.DOWN, KeyCode.DOWN)) {
                type(arrow);
                assertThat(step()).as("%s after %s", arrow, earlier).isEqualTo(START);
            }
            assertThat(isAMenuOpen()).isTrue();
            type(KeyCode.ESCAPE, 2);
            assertThatTheArrowsStep();
        }
    }

    @Test
    void anOpenMenuHasTheArrowsHoweverItWasOpened() {
        for (Runnable opener : List.<Runnable>of(
                () -> clickOn("_View"),
                () -> push(KeyCode.ALT, KeyCode.V),
                () -> press(KeyCode.ALT).press(KeyCode.V).release(KeyCode.ALT).release(KeyCode.V))) {
            opener.run();
            assertThat(isAMenuOpen()).isTrue();
            type(KeyCode.LEFT, KeyCode.DOWN);
            assertThat(isAMenuOpen()).isTrue();
            assertThat(step()).isEqualTo(START);
            type(KeyCode.ESCAPE, 2);
        }
        assertThatTheArrowsStep();
    }

    @ParameterizedTest
    @EnumSource
    void nothingElseGivesTheMenusTheArrows(Interruption interruption) {
        interruption.action.accept(this);
        assertThatTheArrowsStep();
    }

    @ParameterizedTest
    @EnumSource
    void altThatWasHeldForSomethingElseIsNotAltAlone(Interruption interruption) {
        press(KeyCode.ALT);
        interruption.action.accept(this);
        release(KeyCode.ALT);
        assertThatTheArrowsStep();
    }

    @ParameterizedTest
    @EnumSource(names = {"SHIFT", "CONTROL", "WINDOWS"})
    void altWithAnotherModifierIsNotAltAloneInAnyOrder(KeyCode other) {
        List<List<KeyCode>> orders = List.of(List.of(other, KeyCode.ALT), List.of(KeyCode.ALT, other));
        for (List<KeyCode> down : orders) {
            for (List<KeyCode> up : orders) {
                interact(() -> app.player.seek(START));
                down.forEach(this::press);
                release(up.get(0));
                if (up.get(1) == KeyCode.ALT) {
                    repeatAlt();
                }
                release(up.get(1));
                assertThatTheArrowsStep();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"F10", "ALT"})
    void whileTheMenusHaveTheKeysNothingIsTyped(KeyCode opener) {
        shortcut(KeyCode.DIGIT4);
        Runnable typing = () -> {
            type(KeyCode.DIGIT7, KeyCode.Q, KeyCode.BACK_SPACE, KeyCode.BACK_SPACE, KeyCode.BACK_SPACE, KeyCode.DELETE);
            interact(() -> Event.fireEvent(
                    stage.getScene().getFocusOwner(),
                    new InputMethodEvent(InputMethodEvent.INPUT_METHOD_TEXT_CHANGED, List.of(), "결", 0)));
            assertThat(read(stage::getTitle)).doesNotContain("edited");
        };
        type(opener);
        typing.run();
        type(KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(openMenus()).containsExactly("_Samples");
        typing.run();
        type(KeyCode.ESCAPE, KeyCode.DIGIT7);
        assertThat(read(stage::getTitle)).contains("edited");
    }

    @ParameterizedTest
    @CsvSource({"F,_File", "S,_Samples", "C,_Check", "X,E_xport", "V,_View", "H,_Help"})
    void aMenusLetterOpensItUntypedAndEscOnlyClosesIt(KeyCode letter, String menu) {
        shortcut(KeyCode.DIGIT4);
        for (Runnable opener : List.<Runnable>of(
                () -> type(KeyCode.F10, letter),
                () -> type(KeyCode.ALT, letter),
                () -> push(KeyCode.ALT, letter),
                () -> clickOn(menu))) {
            opener.run();
            assertThat(openMenus()).containsExactly(menu);
            type(KeyCode.ESCAPE);
            assertThat(read(stage::getTitle)).doesNotContain("edited");
        }
        type(letter);
        assertThat(openMenus()).isEmpty();
        assertThat(read(stage::getTitle)).contains("edited");
    }

    @Test
    void aShortcutWorksWhileTheMenusHaveTheKeysAndGivesThemBack() {
        type(KeyCode.F10);
        shortcut(KeyCode.D);
        assertThat(read(app.settings.dark::get)).isTrue();
        assertThatTheArrowsStep();
    }

    private List<String> openMenus() {
        return read(() -> lookup("#menuBar").<MenuBar>query().getMenus().stream()
                .filter(Menu::isShowing)
                .map(Menu::getText)
                .toList());
    }

    /** Windows repeats the key for as long as it is held. */
    private void repeatAlt() {
        interact(() -> Event.fireEvent(
                stage.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ALT, false, false, true, false)));
    }

    @Test
    void aRepeatOfAltAfterAClickIsNotAltAlone() {
        press(KeyCode.ALT).clickOn("#revenue");
        repeatAlt();
        release(KeyCode.ALT);
        assertThatTheArrowsStep();
    }

    /** Openbox keeps a click with Alt for itself, and the window sees only that the pointer has left. */
    @Test
    void altWithAClickThatTheWindowManagerTookIsNotAltAlone() {
        press(KeyCode.ALT);
        interact(() -> Event.fireEvent(
                stage.getScene(),
                new MouseEvent(
                        MouseEvent.MOUSE_EXITED_TARGET,
                        0,
                        0,
                        0,
                        0,
                        MouseButton.NONE,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        null)));
        release(KeyCode.ALT);
        assertThatTheArrowsStep();
    }

    @ParameterizedTest
    @EnumSource(names = {"ANOTHER_WINDOW", "CLICK"})
    void theMenusGiveTheKeysBack(Interruption interruption) {
        type(KeyCode.F10);
        interruption.action.accept(this);
        assertThatTheArrowsStep();
    }

    @ParameterizedTest
    @EnumSource(names = {"F10", "ALT"})
    void theHiddenMenusOfFullScreenTakeNoKeys(KeyCode opener) {
        type(opener);
        interact(() -> stage.setFullScreen(true));
        settle();
        assertThatTheArrowsStep();
        interact(() -> app.player.seek(START));
        type(opener);
        assertThatTheArrowsStep();
    }
}
