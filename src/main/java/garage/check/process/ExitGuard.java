package garage.check.process;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Makes a signal such as Ctrl+C stop a check as Cancel does. The checking thread is interrupted, and the JVM waits until that thread has
 * cleaned up and closes this guard. There the thread stays, so that it reports nothing of runs that were cut short.
 */
public final class ExitGuard implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 10;

    private final Thread checking = Thread.currentThread();
    private final CountDownLatch cleanedUp = new CountDownLatch(1);
    private final Thread onExit = new Thread(this::stopTheCheck, "garage-clean-up");

    private volatile Runnable endProcesses = () -> {};

    public ExitGuard() {
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(onExit));
    }

    /** They go before all else: a terminal that is closed on Windows leaves almost no time. */
    public void endFirst(ProcessRunner runner) {
        endProcesses = runner::close;
    }

    private void stopTheCheck() {
        checking.interrupt();
        endProcesses.run();
        try {
            cleanedUp.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void unlessExiting(Runnable changeHooks) {
        try {
            changeHooks.run();
        } catch (IllegalStateException exiting) {
            new Semaphore(0).acquireUninterruptibly();
        }
    }

    @Override
    public void close() {
        cleanedUp.countDown();
        unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(onExit));
    }
}
