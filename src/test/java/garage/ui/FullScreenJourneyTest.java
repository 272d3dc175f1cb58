package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    private double sentenceSize() {
        settle();
        return read(() -> lookup("#sentence").queryLabeled().getFont().getSize());
    }

    @Test
    void presentingEnlargesTheSentenceAsFarAsItFitsItsLine() {
        double usual = sentenceSize();
        toggleFullScreen();
        await(() -> stage.getScene().getHeight() == 1080);
        for (Sample sample : List.of(Sample.STATEMENT_2, Sample.LARGEST_REVENUE)) {
            open(sample, 0);
            assertThat(sentenceSize()).isGreaterThan(2 * usual);
            assertThat(read(() -> IntStream.of(0, 1, 5, 3000, 3999)
                            .mapToObj(step -> {
                                app.player.seek(step);
                                layOut();
                                return lookup(".lot")
                                        .query()
                                        .getBoundsInParent()
                                        .getHeight();
                            })
                            .distinct()
                            .toList()))
                    .hasSize(1);
        }
        double largest = sentenceSize();
        shortcut(KeyCode.MINUS);
        assertThat(sentenceSize()).isBetween(usual, 0.9 * largest);
        shortcut(KeyCode.EQUALS);
        toggleFullScreen();
        assertThat(sentenceSize()).isEqualTo(usual);
    }

    @Test
    void whilePresentingAClickerShowsTheAnswerToAQuestion() {
        open(Sample.STATEMENT_2, 0);
        shortcut(KeyCode.R);
        type(KeyCode.PAGE_DOWN);
        assertThat(step()).isZero();
        toggleFullScreen();
        type(KeyCode.PAGE_DOWN);
        assertThat(textOf("#sentence"))
                .startsWith("Car 3 arrives and takes space 1")
                .endsWith("$5,000.");
        assertThat(textOf("#bar #detail")).startsWith("The rule: ");
        type(KeyCode.PAGE_UP).type(KeyCode.PAGE_DOWN);
        assertThat(textOf("#sentence")).endsWith("$5,000.");
        type(KeyCode.DOWN);
        assertThat(textOf("#sentence")).isEqualTo("Car 1 arrives. Where does it go?");
        assertThat(step()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 190})
    void aCorrectionIsAsLargeAsASentenceMarksTheChoiceAndMovesNothing(int textSize) {
        open(Sample.STATEMENT_2, 0);
        interact(() -> app.settings.textSize.set(textSize));
        toggleFullScreen();
        await(() -> stage.getScene().getHeight() == 1080);
        double size = sentenceSize();
        shortcut(KeyCode.R);
        interact(() -> app.settings.motion.set(false));
        settle();
        Bounds lot = read(() -> lookup(".lot").query().getLayoutBounds());
        for (String tries : List.of("2 .space 1", "q .queue 2", "1 .space q", "2 .space q", "4 .outline 2")) {
            String[] words = tries.split(" ", -1);
            write(words[0]).type(KeyCode.ENTER);
            settle();
            assertThat(read(() -> lookup(words[1] + ":wrong").queryAll()))
                    .as(tries)
                    .hasSize(1);
            assertThat(read(() ->
                            lookup("#bar #detail").queryLabeled().getFont().getSize()))
                    .isGreaterThan(0.9 * size);
            assertThat(read(() -> lookup(".lot").query().getLayoutBounds())).isEqualTo(lot);
            assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
            assertThat(read(() -> Audit.contrast(stage.getScene()))).isEmpty();
            write(words[2]).type(KeyCode.ENTER);
            assertThat(exists(words[1] + ":wrong")).isFalse();
        }
    }
}
