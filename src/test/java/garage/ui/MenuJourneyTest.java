package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.event.Event;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Ways through the menus, and what a window manager can do meanwhile. {@link MenuRulesTest} has the rules. */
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

    private boolean isAMenuOpen() {
        return read(() -> Window.getWindows().stream().anyMatch(ContextMenu.class::isInstance));
    }

    private void assertThatTheArrowsStep() {
        type(KeyCode.RIGHT, KeyCode.DOWN);
        assertThat(step()).isEqualTo(START + 2);
    }

    @Test
    void theArrowsGoRoundTheMenusAndEnterChooses() {
        type(KeyCode.F10, KeyCode.LEFT);
        assertThat(openMenus()).containsExactly("_Help");
        type(KeyCode.RIGHT, KeyCode.RIGHT);
        assertThat(openMenus()).containsExactly("_Samples");
        assertThat(step()).isEqualTo(START);
        type(KeyCode.DOWN, KeyCode.ENTER);
        awaitJobs();
        assertThat(read(stage::getTitle)).startsWith("statement-1.in");
        assertThat(isAMenuOpen()).isFalse();
    }

    @Test
    void aSubmenuTakesTheArrowsAndEscBeforeItsMenu() throws IOException {
        open("recent.in", "1 1 5 7 1 -1");
        open(Sample.STATEMENT_2, START);
        type(KeyCode.F10, KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN, KeyCode.DOWN);
        for (KeyCode back : List.of(KeyCode.LEFT, KeyCode.ESCAPE)) {
            type(KeyCode.RIGHT, back);
            assertThat(openMenus()).containsExactly("_File");
        }
        type(KeyCode.RIGHT, KeyCode.ENTER);
        awaitJobs();
        assertThat(read(stage::getTitle)).startsWith("recent.in");
    }

    @ParameterizedTest
    @EnumSource(names = {"SPACE", "ENTER", "ESCAPE"})
    void aMenuThatAKeyClosedOpensAgainAndTheArrowsStep(KeyCode closer) {
        for (Runnable opener : List.<Runnable>of(
                () -> clickOn("_File"), () -> push(KeyCode.ALT, KeyCode.F), () -> type(KeyCode.F10))) {
            for (int time = 0; time < 2; time++) {
                opener.run();
                assertThat(isAMenuOpen()).isTrue();
                type(closer);
                assertThat(isAMenuOpen()).isFalse();
            }
        }
        assertThatTheArrowsStep();
    }

    @Test
    void altOpensAMenuUnderARussianLayout() {
        interact(() -> Event.fireEvent(
                stage.getScene(),
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "м", KeyCode.UNDEFINED, false, false, true, false)));
        assertThat(openMenus()).containsExactly("_View");
    }

    @Test
    void aMenuClosesTheDetailsSoThatEscIsItsOwn() {
        shortcut(KeyCode.DIGIT3);
        type(KeyCode.DOWN, KeyCode.ENTER);
        await(() -> lookup(".story").tryQuery().isPresent());
        push(KeyCode.SHIFT, KeyCode.F10);
        assertThat(isAMenuOpen()).isTrue();
        assertThat(exists(".story")).isFalse();
    }

    @Test
    void nothingIsTypedBehindTheMenuOfAFormsField() {
        push(KeyCode.SHORTCUT, KeyCode.G);
        awaitForm();
        fill(0, "3");
        TextField field = read(() -> lookup(".form .text-field").query());
        interact(() -> Event.fireEvent(
                field, new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 5, 5, 5, 5, true, null)));
        assertThat(isAMenuOpen()).isTrue();
        type(KeyCode.DIGIT7, KeyCode.ESCAPE);
        assertThat(read(field.textProperty()::get)).isEqualTo("3");
        type(KeyCode.ENTER);
        backToWindow();
        assertThat(step()).isEqualTo(3);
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
    void theArrowsStepAfterAltWasHeldForSomethingElse(Interruption interruption) {
        press(KeyCode.ALT);
        interruption.action.accept(this);
        release(KeyCode.ALT);
        assertThatTheArrowsStep();
    }

    @ParameterizedTest
    @EnumSource(names = {"SHIFT", "CONTROL", "WINDOWS"})
    void theArrowsStepAfterAltWithAnotherModifierInAnyOrder(KeyCode other) {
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

    @Test
    void afterATapOnAltTheEditorTypesUndoesAndPastes() {
        shortcut(KeyCode.DIGIT4);
        type(KeyCode.ALT, KeyCode.V);
        assertThat(read(stage::getTitle)).contains("edited");
        type(KeyCode.ALT);
        shortcut(KeyCode.Z);
        assertThat(read(stage::getTitle)).doesNotContain("edited");
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, " # pasted")));
        type(KeyCode.ALT);
        shortcut(KeyCode.V);
        assertThat(read(stage::getTitle)).startsWith("statement-2.in (edited)");
    }

    @ParameterizedTest
    @DisabledOnOs(value = OS.MAC, disabledReason = "in a text, a Mac's Option key types")
    @CsvSource({"F,_File", "S,_Samples", "C,_Check", "X,E_xport", "V,_View", "H,_Help"})
    void aMenusLetterOpensItUntypedAndEscOnlyClosesIt(KeyCode letter, String menu) {
        shortcut(KeyCode.DIGIT4);
        for (Runnable opener : List.<Runnable>of(() -> push(KeyCode.ALT, letter), () -> clickOn(menu))) {
            opener.run();
            assertThat(openMenus()).containsExactly(menu);
            type(KeyCode.ESCAPE);
            assertThat(read(stage::getTitle)).doesNotContain("edited");
        }
        type(letter);
        assertThat(openMenus()).isEmpty();
        assertThat(read(stage::getTitle)).contains("edited");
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
    void theArrowsStepAfterAClickAndARepeatOfAlt() {
        press(KeyCode.ALT).clickOn("#revenue");
        repeatAlt();
        release(KeyCode.ALT);
        assertThatTheArrowsStep();
    }

    @Test
    void altThatIsReleasedAfterAClickOnATitleLeavesItsMenuOpen() {
        press(KeyCode.ALT).clickOn("_View").release(KeyCode.ALT);
        assertThat(openMenus()).containsExactly("_View");
    }
}
