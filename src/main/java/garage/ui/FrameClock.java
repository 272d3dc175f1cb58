package garage.ui;

import garage.ui.playback.Clock;
import java.util.function.DoubleConsumer;
import javafx.animation.AnimationTimer;

/** Ticks once a frame. */
final class FrameClock extends AnimationTimer implements Clock {
    private DoubleConsumer tick = seconds -> {};
    private long last;

    @Override
    public void start(DoubleConsumer listener) {
        tick = listener;
        last = System.nanoTime();
        start();
    }

    @Override
    public void handle(long pulseTime) {
        long now = System.nanoTime();
        double seconds = (now - last) / 1e9;
        last = now;
        tick.accept(seconds);
    }
}
