package garage.ui;

import garage.ui.details.SidePanel;
import garage.ui.jobs.Job;
import garage.ui.settings.Settings;
import garage.ui.settings.SettingsFile;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Opens a file, then scrubs, plays and reloads it fifty times. Prints the live heap after the first and the last. */
public final class ReloadBenchmark {
    private static final int RELOADS = 50;

    private final ManualClock clock = new ManualClock();
    private final Set<Double> progressSeen = ConcurrentHashMap.newKeySet();
    private final App app = onUiThread(this::openWindow);

    private ReloadBenchmark() {}

    public static void main(String[] args) {
        int exit = 1;
        try {
            Desktop.configure();
            Platform.startup(() -> {});
            new ReloadBenchmark().run(Path.of(args[0]));
            exit = 0;
        } catch (RuntimeException | InterruptedException e) {
            System.err.println(e);
        } finally {
            System.exit(exit);
        }
    }

    private App openWindow() {
        Stage stage = new Stage();
        App opened = new App(
                stage, new Settings(new SettingsFile(Path.of("target/bench/settings"))), new ScriptedDialogs(), clock);
        opened.build(1280, 800);
        stage.show();
        opened.jobs
                .latestProperty()
                .flatMap(job -> job.map(Job::progressProperty).orElse(null))
                .subscribe(progress -> progressSeen.add(progress == null ? 0 : progress.share()));
        return opened;
    }

    private void run(Path file) throws InterruptedException {
        load(() -> app.loader.open(file, 0));
        load(app.loader::reload);
        double first = liveMegabytes();
        for (int reload = 2; reload <= RELOADS; reload++) {
            load(app.loader::reload);
        }
        if (progressSeen.stream().noneMatch(share -> share > 0 && share < 1)) {
            throw new IllegalStateException("no progress was reported");
        }
        System.out.println(first + " " + liveMegabytes());
    }

    private void load(Runnable start) throws InterruptedException {
        int before = onUiThread(() -> System.identityHashCode(app.playback.timeline()));
        act(start);
        while (!onUiThread(() -> app.jobs.running().isEmpty())) {
            Thread.sleep(20);
        }
        if (onUiThread(() -> System.identityHashCode(app.playback.timeline())) == before) {
            throw new IllegalStateException("the file did not open: "
                    + app.notifications.bannerProperty().get());
        }
        for (SidePanel.Page page : EnumSet.range(SidePanel.Page.EVENTS, SidePanel.Page.INPUT)) {
            act(() -> app.sidePanel.pageProperty().set(page));
            act(() -> app.player.seek(app.playback.timeline().lastStep() / (2 + page.ordinal())));
            act(app.player::playOrPause);
            act(() -> clock.advance(3));
        }
    }

    /** A snapshot makes the window lay itself out and paint before the next action. */
    private static void act(Runnable action) {
        onUiThread(() -> {
            action.run();
            return Window.getWindows().get(0).getScene().snapshot(null);
        });
    }

    /** Java 17 ignores the request while native code holds an array (JDK-8057586), as the software renderer often does. */
    private static double liveMegabytes() {
        long before = fullCollections();
        while (fullCollections() == before) {
            System.gc();
        }
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    /** The old generation's collector is listed last. */
    private static long fullCollections() {
        List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
        return collectors.get(collectors.size() - 1).getCollectionCount();
    }

    private static <T> T onUiThread(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, Platform::runLater).join();
    }
}
