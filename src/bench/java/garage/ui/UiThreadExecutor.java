package garage.ui;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/** Lets JMH run a benchmark on the JavaFX thread itself, so no hand-over between threads is timed. */
public final class UiThreadExecutor extends ThreadPoolExecutor {
    /** JMH calls this with its number of threads and their name. */
    public UiThreadExecutor(int threads, String name) {
        super(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
        Desktop.configure();
        Platform.startup(() -> {});
    }

    @Override
    public void execute(Runnable work) {
        Platform.runLater(work);
    }

    @Override
    protected void terminated() {
        Platform.exit();
    }
}
