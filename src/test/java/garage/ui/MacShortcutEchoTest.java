package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.view.MacShortcutEcho;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

/** Plays the keys in the order in which a Mac delivers them: the second copy of a ⌘ key comes straight after the first. */
class MacShortcutEchoTest extends WindowRig {
    private int actions;

    private void press(KeyCode code, boolean withCommand) {
        Event.fireEvent(
                stage.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", code, false, false, false, withCommand));
    }

    private void pressTwiceWithCommand(Runnable meanwhile) {
        interact(() -> {
            stage.getScene().getAccelerators().put(new KeyCodeCombination(KeyCode.B, KeyCombination.META_DOWN), () -> {
                actions++;
                meanwhile.run();
            });
            press(KeyCode.B, true);
            press(KeyCode.B, true);
        });
    }

    @BeforeEach
    void actLikeAMac() {
        if (!OS.MAC.isCurrentOs()) {
            interact(() -> MacShortcutEcho.drop(stage));
        }
    }

    @Test
    void aShortcutDuringWhichOtherKeysComeActsOnceEachTime() {
        for (int time = 1; time <= 2; time++) {
            pressTwiceWithCommand(() -> press(KeyCode.DIGIT7, false));
            assertThat(actions).isEqualTo(time);
        }
    }

    @Test
    void twoPressesWithNoKeyBetweenThemAreBothTheUsers() {
        pressTwiceWithCommand(() -> {});
        assertThat(actions).isEqualTo(2);
    }
}
