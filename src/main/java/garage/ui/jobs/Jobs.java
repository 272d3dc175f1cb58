package garage.ui.jobs;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** Runs jobs in the background and brings their results back to the UI thread. */
public final class Jobs {
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "garage-job");
        thread.setDaemon(true);
        return thread;
    });
    private final ObservableList<Job<?>> running = FXCollections.observableArrayList();

    /** A cancelled job calls neither {@code done} nor {@code failed}. */
    public <T> Job<T> start(String title, Job.Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Job<T> job = new Job<>(title, work);
        job.setOnSucceeded(event -> end(job, () -> done.accept(job.getValue())));
        job.setOnFailed(event -> end(job, () -> failed.accept(job.getException())));
        job.setOnCancelled(event -> running.remove(job));
        running.add(job);
        threads.execute(job);
        return job;
    }

    /** For a job that only the user may cancel. */
    @SuppressWarnings("FutureReturnValueIgnored") // Its outcome goes to one of the two callbacks.
    public <T> void run(String title, Job.Work<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        start(title, work, done, failed);
    }

    private void end(Job<?> job, Runnable outcome) {
        // A job can be called off after its work is done but before its result has arrived here.
        if (running.remove(job)) {
            outcome.run();
        }
    }

    public void cancel(@Nullable Job<?> job) {
        if (job != null && running.remove(job)) {
            job.cancel();
        }
    }

    public ObservableList<Job<?>> running() {
        return running;
    }

    /** Lets a short write finish, then stops the rest and waits for them to clean up. */
    public void close() throws InterruptedException {
        threads.shutdown();
        if (!threads.awaitTermination(300, TimeUnit.MILLISECONDS)) {
            threads.shutdownNow();
            threads.awaitTermination(5, TimeUnit.SECONDS);
        }
    }
}
