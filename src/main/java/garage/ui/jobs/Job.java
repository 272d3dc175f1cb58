package garage.ui.jobs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/**
 * Work off the UI thread that reports its progress. JavaFX's {@code Task} would do, but it needs a running toolkit and
 * delivers its result even while a dialog is open.
 */
public final class Job {
    public enum Kind {
        /** The user may cancel it, and nothing is lost if the window closes first. */
        OPTIONAL,
        /** The user may cancel it, and is asked before the window closes on it. */
        EXPORT,
        /** Stopping it would leave the document half read or half saved. */
        REQUIRED
    }

    public interface Work<T> {
        T run(Job job) throws Exception;
    }

    /** {@code share} is from 0 to 1, or negative while the amount of work is not known. */
    public record Progress(String activity, double share) {}

    private final Kind kind;
    private final Executor uiThread;
    private final ReadOnlyObjectWrapper<Progress> progress;
    private final AtomicBoolean publishing = new AtomicBoolean();
    private volatile Progress latest;
    private volatile boolean cancelled;
    private Runnable followUp = () -> {};
    private Runnable cleanUp = () -> {};

    Job(Kind kind, String activity, Executor uiThread) {
        this.kind = kind;
        this.uiThread = uiThread;
        latest = new Progress(activity, -1);
        progress = new ReadOnlyObjectWrapper<>(latest);
    }

    public void report(long done, long total) {
        report(latest.activity(), done, total);
    }

    /** Also the point at which a cancelled job stops. A total of 0 means that it is not known. */
    public void report(String activity, long done, long total) {
        if (cancelled) {
            throw new CancellationException();
        }
        latest = new Progress(activity, total == 0 ? -1 : (double) done / total);
        if (!publishing.getAndSet(true)) {
            uiThread.execute(() -> {
                publishing.set(false);
                progress.set(latest);
            });
        }
    }

    /** Runs after the job's own outcome, unless it fails or is cancelled. */
    public void afterSuccess(Runnable action) {
        followUp = action;
    }

    void succeeded() {
        followUp.run();
    }

    public void afterCancel(Runnable action) {
        cleanUp = action;
    }

    void cancel() {
        cancelled = true;
        cleanUp.run();
    }

    public Kind kind() {
        return kind;
    }

    public ReadOnlyObjectProperty<Progress> progressProperty() {
        return progress.getReadOnlyProperty();
    }
}
