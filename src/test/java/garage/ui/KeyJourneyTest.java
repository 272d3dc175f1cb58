package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.ui.details.SidePanel;
import garage.ui.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One key press does one thing, wherever the focus is. */
class KeyJourneyTest extends WindowRig {
    private static final int START = 4;

    @BeforeEach
    void openADay() {
        open(Sample.STATEMENT_2, START);
    }

    /** How far each of Page Down, Page Up, Down and Up moves the day. */
    private List<Integer> clickerSteps() {
        return Stream.of(KeyCode.PAGE_DOWN, KeyCode.PAGE_UP, KeyCode.DOWN, KeyCode.UP)
                .map(key -> {
                    interact(() -> app.player.seek(START));
                    type(key);
                    return step() - START;
                })
                .toList();
    }

    private void pressWithShortcutKey(String text, KeyCode code) {
        pressWithShortcutKey(text, code, false);
    }

    @ParameterizedTest
    @CsvSource({"''", "#stepButton", ".day-chart", ".slider"})
    void aClickerStepsAtTheStartAndAfterAClick(String clicked) {
        if (!clicked.isEmpty()) {
            clickOn(clicked);
        }
        assertThat(clickerSteps()).containsExactly(1, -1, 1, -1);
    }

    @Test
    void aClickerStepsAfterTheDetailsOfASpaceAreClosed() {
        clickOn(".space").type(KeyCode.ESCAPE);
        interact(stage::requestFocus);
        assertThat(clickerSteps()).containsExactly(1, -1, 1, -1);
    }

    @ParameterizedTest
    @CsvSource({"DIGIT3", "DIGIT4", "F"})
    void aTableAndATextKeepTheClickersKeysExceptInFullScreen(KeyCode key) {
        shortcut(key);
        assertThat(clickerSteps()).containsOnly(0);
        toggleFullScreen();
        assertThat(clickerSteps()).containsExactly(1, -1, 1, -1);
    }

    @Test
    void theNumberPadsDigitsWorkInShortcuts() {
        pressWithShortcutKey("+", KeyCode.ADD);
        assertThat(read(app.settings.textSize::get)).isGreaterThan(Settings.USUAL_TEXT_SIZE);
        pressWithShortcutKey("0", KeyCode.NUMPAD0);
        assertThat(read(app.settings.textSize::get)).isEqualTo(Settings.USUAL_TEXT_SIZE);
        assertThat(statusLine()).contains("100%");
        pressWithShortcutKey("3", KeyCode.NUMPAD3);
        assertThat(read(() -> app.sidePanel.pageProperty().get())).isEqualTo(SidePanel.Page.SPACES);
    }

    /** At the start, in a table, in the editor, in the field that finds a car, and in practice. */
    @ParameterizedTest
    @EnumSource(names = {"DIGIT1", "DIGIT3", "DIGIT4", "F", "R"})
    void everyKeyThatTheHintNamesDoesSomething(KeyCode mode) {
        shortcut(mode);
        interact(app.notifications::clear);
        String hint = statusLine();
        Map<String, KeyCode> keys =
                Map.of("Space", KeyCode.SPACE, "Right", KeyCode.RIGHT, "Enter", KeyCode.ENTER, "Esc", KeyCode.ESCAPE);
        List<String> named =
                keys.keySet().stream().filter(hint::contains).sorted().toList();
        assertThat(named).as(hint).isNotEmpty();
        for (String name : named) {
            if (name.equals("Enter")) {
                write("1");
            }
            List<Object> before = List.of(step(), statusLine());
            type(keys.get(name));
            assertThat(List.<Object>of(step(), statusLine())).as(name).isNotEqualTo(before);
        }
    }

    @Test
    void aNoticeGivesWayToTheHintAfterItsTimeOrAtAMoveByHand() {
        String hint = statusLine();
        type(KeyCode.SPACE);
        shortcut(KeyCode.DIGIT0);
        interact(() -> clock.advance(1));
        assertThat(statusLine()).isEqualTo("Text size 100%");
        interact(() -> app.noticeTime.jumpTo(app.noticeTime.getDuration().subtract(Duration.ONE)));
        await(() -> app.notifications.statusProperty().get().isEmpty());
        assertThat(statusLine()).isEqualTo(hint).startsWith("Space plays");
        shortcut(KeyCode.J);
        assertThat(statusLine()).endsWith("after this step.");
        type(KeyCode.HOME);
        assertThat(statusLine()).isEqualTo(hint);
    }

    private String statusLine() {
        return read(() -> lookup(".status-bar").<StatusBar>query().getText());
    }

    @Test
    void escClosesTheDetailsFirstAndLeavesFullScreenSecond() {
        toggleFullScreen();
        clickOn(".queue .car");
        await(() -> lookup(".story").tryQuery().isPresent());
        type(KeyCode.ESCAPE);
        await(() -> lookup(".story").tryQuery().isEmpty());
        assertThat(read(stage::isFullScreen)).isTrue();
        interact(stage::requestFocus);
        type(KeyCode.ESCAPE);
        assertThat(read(stage::isFullScreen)).isFalse();
    }

    @Test
    void enterPressesTheFocusedButtonOnceHoweverLongItIsHeld() {
        Node button = read(() -> lookup("#stepButton").query());
        interact(button::requestFocus);
        // As on a Mac, the button's own handling of Enter does not count.
        interact(() -> button.addEventFilter(KeyEvent.ANY, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                key.consume();
            }
        }));
        press(KeyCode.ENTER);
        interact(() -> button.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
        release(KeyCode.ENTER);
        assertThat(step()).isEqualTo(START + 1);
        assertThat(read(app.player.playingProperty()::get)).isFalse();
    }

    @Test
    void enterOpensAButtonsMenuAndLeavesTheButtonUp() {
        MenuButton button = read(() -> lookup("#speedButton").query());
        interact(button::requestFocus);
        for (int time = 0; time < 2; time++) {
            type(KeyCode.ENTER);
            assertThat(read(button::isShowing)).isTrue();
            type(KeyCode.ENTER);
            assertThat(read(() -> button.isShowing() || button.isArmed())).isFalse();
        }
    }

    @Test
    void aShortcutWorksUnderARussianLayout() {
        pressWithShortcutKey("ы", KeyCode.UNDEFINED);
        assertThat(dialogs.asked).containsExactly("save statement-2.in");
    }

    /** The characters and key codes are what JavaFX reports on Linux. */
    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '`',
            value = {"é,UNDEFINED,CARS", "\",QUOTEDBL,SPACES", "',QUOTE,INPUT"})
    void aDigitsShortcutNeedsNoShiftUnderAzerty(String text, KeyCode code, SidePanel.Page page) {
        pressWithShortcutKey(text, code);
        assertThat(read(() -> app.sidePanel.pageProperty().get())).isEqualTo(page);
        pressWithShortcutKey("&", KeyCode.AMPERSAND);
        assertThat(read(() -> app.sidePanel.pageProperty().get())).isEqualTo(SidePanel.Page.EVENTS);
    }
}
