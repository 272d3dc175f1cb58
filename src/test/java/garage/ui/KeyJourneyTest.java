package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.ui.details.SidePanel;
import java.util.List;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.control.ContextMenu;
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

    private void goFullScreen() {
        interact(() -> stage.setFullScreen(true));
        settle();
    }

    private void pressWithShortcutKey(String text, KeyCode code) {
        boolean mac = OS.MAC.isCurrentOs();
        interact(() -> Event.fireEvent(
                stage.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", text, code, false, !mac, false, mac)));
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
        goFullScreen();
        assertThat(clickerSteps()).containsExactly(1, -1, 1, -1);
    }

    @ParameterizedTest
    @EnumSource(names = {"F10", "ALT"})
    @DisabledOnOs(value = OS.MAC, disabledReason = "a Mac's menus do not take these keys")
    void theArrowsThatMoveThroughTheMenusDoNotStep(KeyCode opener) {
        type(opener);
        for (KeyCode arrow : List.of(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.LEFT, KeyCode.DOWN, KeyCode.DOWN)) {
            type(arrow);
            assertThat(step()).as("after " + arrow).isEqualTo(START);
        }
        assertThat(read(() -> List.copyOf(Window.getWindows()))).anyMatch(ContextMenu.class::isInstance);
        type(KeyCode.ESCAPE, 2).type(KeyCode.RIGHT);
        assertThat(step()).isEqualTo(START + 1);
    }

    @ParameterizedTest
    @EnumSource(names = {"F10", "ALT"})
    void theHiddenMenusOfFullScreenTakeNoKeys(KeyCode opener) {
        goFullScreen();
        type(opener, KeyCode.RIGHT, KeyCode.DOWN);
        assertThat(step()).isEqualTo(START + 2);
    }

    @Test
    void escClosesTheDetailsFirstAndLeavesFullScreenSecond() {
        goFullScreen();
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
