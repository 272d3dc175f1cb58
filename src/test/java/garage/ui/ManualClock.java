package garage.ui;

import garage.ui.playback.Clock;
import java.util.function.DoubleConsumer;

/** A clock that only a test moves. */
public final class ManualClock implements Clock {
    private DoubleConsumer tick = seconds -> {};

    @Override
    public void start(DoubleConsumer listener) {
        tick = listener;
    }

    @Override
    public void stop() {
        tick = seconds -> {};
    }

    public void advance(double seconds) {
        tick.accept(seconds);
    }
}
