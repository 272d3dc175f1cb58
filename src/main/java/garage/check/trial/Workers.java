package garage.check.trial;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/** The threads that run programs side by side. */
public final class Workers {
    private static final long PATIENCE_SECONDS = 5;

    private Workers() {}

    /** Interrupts them and waits, even if this thread is interrupted too: one that went on would put files into a deleted folder. */
    public static void stop(ExecutorService workers) {
        workers.shutdownNow();
        boolean wasInterrupted = Thread.interrupted();
        try {
            workers.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            wasInterrupted = true;
            stop(workers);
        }
        if (wasInterrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
