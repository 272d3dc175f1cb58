package garage.ui.playback;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.simulation.Timeline;
import garage.ui.ManualClock;
import garage.ui.jobs.Notifications;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;

class PlayerTest {
    private final Playback playback = new Playback(new Timeline(Sample.LARGEST_SIZE.day()));
    private final ManualClock clock = new ManualClock();
    private final ObjectProperty<Speed> speed = new SimpleObjectProperty<>(Speed.HALF);
    private final Player player = new Player(playback, clock, speed);

    @Test
    void theSlowestSpeedIsOneEventInTwoSeconds() {
        player.playOrPause();
        clock.advance(1.9);
        assertThat(playback.step()).isEqualTo(1);
        clock.advance(0.1);
        assertThat(playback.step()).isEqualTo(2);
    }

    @Test
    void theWholeDayTakesTenSecondsAndThenPlayStartsAgain() {
        IntStream.range(0, 10).forEach(press -> player.faster());
        player.playOrPause();
        IntStream.range(0, 590).forEach(frame -> clock.advance(1.0 / 60));
        assertThat(playback.atEnd()).isFalse();
        assertThat(playback.momentProperty().get().stepped())
                .as("fast play is not animated")
                .isFalse();
        IntStream.range(0, 10).forEach(frame -> clock.advance(1.0 / 60));
        assertThat(playback.atEnd()).isTrue();
        assertThat(player.playingProperty().get()).isFalse();
        player.playOrPause();
        assertThat(playback.step()).isZero();
    }

    @Test
    void thePropertiesFollowTheStepWithinTheDay() {
        playback.show(new Timeline(Sample.STATEMENT_2.day()), 99);
        assertThat(playback.step()).isEqualTo(8);
        playback.seek(4);
        assertThat(playback.spacesProperty().get())
                .extracting(space -> space.carProperty().get())
                .containsExactly(3, 1);
        assertThat(playback.queueProperty().get().car(2)).isEqualTo(4);
        assertThat(playback.revenueProperty().get()).isEqualTo(5200);
    }

    @Test
    void aJumpWithNowhereToGoSaysSo() {
        playback.show(new Timeline(Sample.NOBODY_WAITS.day()), 3);
        Notifications notifications = new Notifications();
        new PlaybackJumps(playback, player, notifications).toCleared(PlaybackJumps.BACK);
        assertThat(playback.step()).isEqualTo(3);
        assertThat(notifications.statusProperty().get()).isEqualTo("No queue clears before this step.");
    }
}
