package garage.ui.shell;

import garage.ui.jobs.Notifications;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import javafx.animation.PauseTransition;

/** Clears the notice in the status bar after a while. One such as "No queue clears after this step" is also outdated by a move. */
public final class NoticeTimer {
    private NoticeTimer() {}

    public static void install(PauseTransition time, Notifications notifications, Playback playback, Player player) {
        time.setOnFinished(event -> notifications.say(""));
        notifications.statusProperty().subscribe(line -> {
            if (!line.isEmpty()) {
                time.playFromStart();
            }
        });
        playback.momentProperty().subscribe((before, now) -> {
            if (!player.playingProperty().get()) {
                notifications.say("");
            }
        });
    }
}
