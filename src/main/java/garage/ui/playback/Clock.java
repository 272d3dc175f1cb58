package garage.ui.playback;

import java.util.function.DoubleConsumer;

/** The passing of time during play. The window ticks it once a frame, and a test whenever it likes. */
public interface Clock {
    /** Calls {@code tick} with the seconds since its last call, until stopped. */
    void start(DoubleConsumer tick);

    void stop();
}
