package garage.ui.view;

import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Runs an action once what the window holds now is on the screen. */
public final class AfterPainting extends AnimationTimer {
    /** One to lay it out, one that waits until that is painted, and one by which the picture has been handed over. */
    private int framesLeft = 3;

    private final Runnable action;

    private AfterPainting(Runnable action) {
        this.action = action;
    }

    public static void run(Runnable action) {
        new AfterPainting(action).start();
    }

    @Override
    public void handle(long now) {
        if (--framesLeft == 0) {
            stop();
            // No dialog may open during a frame.
            Platform.runLater(action);
        }
    }
}
