package garage.check.process;

import garage.check.trial.Computer;
import garage.check.trial.ComputerBusy;
import garage.input.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.function.LongSupplier;

/** The real computer. It is busy if a thread that never rests gets less than an eighth of a core. */
public final class ThisComputer implements Computer {
    private static final Duration WINDOW = Duration.ofMillis(400);
    private static final Duration ENOUGH = WINDOW.dividedBy(8);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    /** A thread reads the clock in microseconds at most, and another program's turn takes milliseconds. */
    private static final Duration SHORTEST_TURN = Duration.ofNanos(500_000);

    private final LongSupplier nanoTime;

    public ThisComputer() {
        this(System::nanoTime);
    }

    ThisComputer(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    @Override
    public int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public Instant instant() {
        return Instant.now();
    }

    @Override
    public boolean waitWhileBusy() throws ComputerBusy, InterruptedException {
        long start = nanoTime.getAsLong();
        boolean waited = false;
        while (isBusy()) {
            if (nanoTime.getAsLong() - start > LONGEST_WAIT.toNanos()) {
                throw new ComputerBusy(
                        "other programs took nearly all of its time for " + Wording.seconds(LONGEST_WAIT));
            }
            waited = true;
            Thread.sleep(WINDOW.toMillis());
        }
        return waited;
    }

    /** This thread's own time is the sum of the short gaps between two readings of the clock. */
    private boolean isBusy() {
        long start = nanoTime.getAsLong();
        long last = start;
        long own = 0;
        while (own < ENOUGH.toNanos() && last - start < WINDOW.toNanos()) {
            long now = nanoTime.getAsLong();
            own += now - last < SHORTEST_TURN.toNanos() ? now - last : 0;
            last = now;
        }
        return own < ENOUGH.toNanos();
    }
}
