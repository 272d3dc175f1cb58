package garage.ui.jobs;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Runs jobs in the background and brings their results back to the UI thread, but never under an open dialog. */
public final class Jobs {
    private final Executor background;
    private final Executor uiThread;
    private final Map<Job, Future<?>> running = new LinkedHashMap<>();
    private final ReadOnlyObjectWrapper<Optional<Job>> latest = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Queue<Runnable> arrived = new ArrayDeque<>();
    private int openDialogs;

    public Jobs(Executor background, Executor uiThread) {
        this.background = background;
        this.uiThread = uiThread;
    }

    /** A cancelled job calls neither {@code done} nor {@code failed}. */
    public <T> Job start(
            Job.Kind kind, String activity, Job.Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Job job = new Job(kind, activity, uiThread);
        FutureTask<T> task = new FutureTask<>(() -> work.run(job)) {
            @Override
            protected void set(T result) {
                finish(job, () -> {
                    done.accept(result);
                    job.succeeded();
                });
            }

            @Override
            protected void setException(Throwable problem) {
                finish(job, () -> failed.accept(problem));
            }
        };
        running.put(job, task);
        latest.set(Optional.of(job));
        background.execute(task);
        return job;
    }

    private void finish(Job job, Runnable outcome) {
        uiThread.execute(() -> {
            arrived.add(() -> {
                // A job can be called off after its work is done but before its result is delivered.
                if (forget(job)) {
                    outcome.run();
                }
            });
            deliver();
        });
    }

    private void deliver() {
        while (!isDialogOpen() && !arrived.isEmpty()) {
            arrived.remove().run();
        }
    }

    private boolean forget(Job job) {
        boolean wasRunning = running.remove(job) != null;
        latest.set(running.keySet().stream().reduce((earlier, later) -> later));
        return wasRunning;
    }

    /** Results wait until the dialog has closed and whoever opened it has acted on the answer. */
    public <T> T holdDuring(Supplier<T> dialog) {
        openDialogs++;
        try {
            return dialog.get();
        } finally {
            openDialogs--;
            uiThread.execute(this::deliver);
        }
    }

    public boolean isDialogOpen() {
        return openDialogs > 0;
    }

    public void cancel(@Nullable Job job) {
        Future<?> task = running.get(job);
        if (job != null && task != null) {
            job.cancel();
            task.cancel(true);
            forget(job);
        }
    }

    public boolean isRunning(@Nullable Job job) {
        return running.containsKey(job);
    }

    /** Oldest first. */
    public List<Job> running() {
        return List.copyOf(running.keySet());
    }

    /** The youngest running job. */
    public ReadOnlyObjectProperty<Optional<Job>> latestProperty() {
        return latest.getReadOnlyProperty();
    }
}
