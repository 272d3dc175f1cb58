package garage.ui.playback;

import static garage.ui.text.Messages.text;

import garage.simulation.Timeline;
import garage.ui.jobs.Notifications;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Seeks to the moments that matter, or says that there is none. */
public final class PlaybackJumps {
    public static final int BACK = -1;
    public static final int FORWARD = 1;

    private final Playback playback;
    private final Player player;
    private final Notifications notifications;

    public PlaybackJumps(Playback playback, Player player, Notifications notifications) {
        this.playback = playback;
        this.player = player;
        this.notifications = notifications;
    }

    public void toFull(int direction) {
        Timeline day = playback.timeline();
        int spaces = day.day().spaces();
        jump(
                direction,
                step -> day.taken(step) == spaces && day.taken(step - 1) < spaces,
                text(direction == FORWARD ? "jump.full.noLater" : "jump.full.noEarlier"));
    }

    public void toCleared(int direction) {
        Timeline day = playback.timeline();
        jump(
                direction,
                step -> day.waiting(step) == 0 && day.waiting(step - 1) > 0,
                text(direction == FORWARD ? "jump.cleared.noLater" : "jump.cleared.noEarlier"));
    }

    public void toLongestQueue() {
        int step = playback.timeline().longestQueueStep();
        if (playback.horizon().hidesFuture()) {
            notifications.say(text("future.hidden"));
        } else if (step == 0) {
            notifications.say(text(playback.timeline().day().isFinished() ? "jump.longest.none" : "unfinished.noJump"));
        } else {
            player.seek(step);
        }
    }

    private void jump(int direction, IntPredicate matters, String otherwise) {
        Horizon horizon = playback.horizon();
        String none = direction == BACK || playback.momentProperty().get().knowsTheWholeDay()
                ? otherwise
                : text(horizon.hidesFuture() ? "future.hidden" : "unfinished.noJump");
        IntStream.iterate(
                        playback.step() + direction,
                        step -> step >= 1 && horizon.covers(step),
                        step -> step + direction)
                .filter(matters)
                .findFirst()
                .ifPresentOrElse(player::seek, () -> notifications.say(none));
    }
}
