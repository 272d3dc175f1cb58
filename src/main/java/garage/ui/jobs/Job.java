package garage.ui.jobs;

import java.util.concurrent.CancellationException;
import javafx.concurrent.Task;

/** Work off the UI thread that reports its progress and can be cancelled. */
public final class Job<T> extends Task<T> {
    public interface Work<T> {
        T run(Job<T> job) throws Exception;
    }

    private final Work<T> work;

    Job(String title, Work<T> work) {
        this.work = work;
        updateMessage(title);
    }

    @Override
    protected T call() throws Exception {
        return work.run(this);
    }

    /** Also the point at which a cancelled job stops. */
    public void report(long done, long total) {
        if (isCancelled()) {
            throw new CancellationException();
        }
        updateProgress(done, total);
    }

    public void describe(String activity) {
        updateMessage(activity);
    }
}
