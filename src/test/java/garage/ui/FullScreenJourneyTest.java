package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** A system puts the stage into full screen as these tests do, with no command of Garage's. */
class FullScreenJourneyTest extends WindowRig {
    private List<Boolean> partsShown() {
        return Stream.of("#topBar", ".side-panel-frame", ".day-chart")
                .map(this::isVisible)
                .toList();
    }

    @Test
    void theSystemsFullScreenKeepsTheWholeWindowAndItsKeys() {
        interact(() -> stage.setFullScreen(true));
        assertThat(partsShown()).containsOnly(true);
        assertThat(isVisible("#windowButton")).isFalse();
        shortcut(KeyCode.DIGIT4);
        type(KeyCode.DOWN);
        assertThat(step()).isZero();
        type(KeyCode.F10);
        assertThat(exists(".context-menu")).isTrue();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "other systems tell JavaFX that full screen has ended")
    void aWindowThatTheWindowManagerShrankStopsPresenting() {
        toggleFullScreen();
        await(() -> stage.getHeight() == 1080);
        interact(() -> stage.setHeight(800));
        await(() -> !stage.isFullScreen());
        assertThat(partsShown()).containsOnly(true);
    }

    @Test
    void everyWayOutOfFullScreenEndsPresenting() {
        for (boolean wasFullScreen : List.of(false, true)) {
            for (Runnable wayOut : List.<Runnable>of(
                    this::toggleFullScreen,
                    () -> type(KeyCode.ESCAPE),
                    () -> clickOn("#windowButton"),
                    () -> interact(() -> stage.setFullScreen(false)))) {
                interact(() -> stage.setFullScreen(wasFullScreen));
                toggleFullScreen();
                assertThat(read(stage::isFullScreen)).isTrue();
                assertThat(partsShown()).containsOnly(false);
                wayOut.run();
                assertThat(read(stage::isFullScreen)).isFalse();
                assertThat(partsShown()).containsOnly(true);
            }
        }
    }
}
