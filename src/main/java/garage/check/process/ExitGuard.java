package garage.check.process;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Makes a signal such as Ctrl+C stop a check as Cancel does. The checking thread is interrupted, and the JVM waits until that thread has
 * cleaned up and closes this guard. There the thread stays, so that it reports nothing of runs that were cut short.
 */
public final class ExitGuard implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 10;

    private final Thread checking = Thread.currentThread();
    private final Semaphore cleanedUp = new Semaphore(0);
    private final Thread onExit = new Thread(this::stopTheCheck, "garage-clean-up");

    public ExitGuard() {
        unlessExiting(() -> Runtime.getRuntime().addShutdownHook(onExit));
    }

    private void stopTheCheck() {
        checking.interrupt();
        try {
            if (!cleanedUp.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
            }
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
        cleanedUp.release();
        unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(onExit));
    }
}
