package garage.check.process;

import garage.check.trial.Computer;
import garage.check.trial.ComputerBusy;
import garage.input.Wording;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The real computer. It is busy if a thread that never rests gets less than an eighth of a core. */
public final class ThisComputer implements Computer {
    private static final Duration WINDOW = Duration.ofMillis(400);
    private static final Duration ENOUGH = WINDOW.dividedBy(8);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);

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
        long start = System.nanoTime();
        boolean waited = false;
        while (isBusy()) {
            if (System.nanoTime() - start > LONGEST_WAIT.toNanos()) {
                throw new ComputerBusy(
                        "other programs took nearly all of its time for " + Wording.seconds(LONGEST_WAIT));
            }
            waited = true;
            Thread.sleep(WINDOW.toMillis());
        }
        return waited;
    }

    private static boolean isBusy() {
        long start = System.nanoTime();
        Optional<Duration> goal = timeUsed().map(ENOUGH::plus);
        while (goal.isPresent() && timeUsed().orElse(goal.get()).compareTo(goal.get()) < 0) {
            if (System.nanoTime() - start > WINDOW.toNanos()) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Duration> timeUsed() {
        return ProcessHandle.current().info().totalCpuDuration();
    }
}
