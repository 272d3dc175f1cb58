package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.simulation.Day;
import garage.simulation.Timeline;
import garage.ui.playback.LotPick;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;

class QueueJourneyTest extends WindowRig {
    private void show(Day day, int step) {
        interact(() -> {
            app.settings.motion.set(false);
            app.playback.show(new Timeline(day), step);
        });
        settle();
    }

    @Test
    void theCountListsAMillionCarsAndTheKeysChooseOne() {
        show(Days.rush(1, 1_000_000, 500), 1_000_000);
        interact(() -> lookup(".more").query().requestFocus());
        type(KeyCode.ENTER);
        settle();
        assertThat(shownTexts(".story"))
                .containsSubsequence("Waiting at event 1,000,000: 999,999 cars", "1", "999999", "500 kg");
        type(KeyCode.END, KeyCode.UP, KeyCode.ENTER);
        assertThat(exists(".queue-list")).isFalse();
        assertThat(read(app.selection.carProperty()::get)).isEqualTo(2);
        assertThat(step()).isEqualTo(1_000_000);
    }

    @Test
    void theListGoesWithItsStep() {
        show(Days.rush(100, 2000, 500), 2000);
        clickOn(".more");
        assertThat(exists(".queue-list")).isTrue();
        interact(app.player::step);
        assertThat(exists(".queue-list")).isFalse();
    }

    @Test
    void inPracticeTheCountIsNoAnswerAndACarOfItsListIsOne() {
        show(Days.rush(1, 300, 500), 0);
        interact(() -> {
            app.practice.setActive(true);
            for (int car = 1; car < 300; car++) {
                app.selection.offer(car == 1 ? new LotPick.Space(1) : new LotPick.Queue());
            }
        });
        clickOn(".more");
        type(KeyCode.ESCAPE);
        assertThat(step()).isEqualTo(299);

        clickOn("#queueButton").clickOn(".more");
        type(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(textOf("#bar #detail")).startsWith("✗ Car 298 came at event 3, but car 299");
        clickOn(".more").clickOn(".queue-list .table-row-cell:selected");
        assertThat(step()).isEqualTo(301);
    }

    @Test
    void theOutlineOfACarThatJoinsIsPartedFromEveryPaintByADarkGap() {
        show(Days.rush(1, 11, 500), 1);
        for (int step = 2; step <= 11; step++) {
            interact(app.player::step);
            settle();
            List<Color> downwards = read(() -> {
                Image car = lookup(".outline:joined").query().getParent().snapshot(null, null);
                return IntStream.range(0, 9)
                        .mapToObj(y -> car.getPixelReader().getColor((int) car.getWidth() / 2, y))
                        .toList();
            });
            assertThat(downwards.stream().dropWhile(colour -> !colour.equals(Color.web("#ffd33d"))))
                    .anyMatch(colour -> colour.getBrightness() < 0.2);
        }
    }
}
