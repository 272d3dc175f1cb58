package garage.ui;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.simulation.Timeline;
import garage.ui.settings.Settings;
import garage.ui.settings.SettingsFile;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import javafx.scene.Parent;
import javafx.stage.Stage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A move in the whole window, with the CSS and layout passes that follow it. Painting is not included. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Djmh.executor=CUSTOM", "-Djmh.executor.class=garage.ui.UiThreadExecutor"})
public class StepBenchmark {
    @Param({"2000", "1000000"})
    public int cars;

    private final Random random = new Random(1);
    private App app;
    private Parent root;

    @Setup
    public void openWindow() {
        Stage stage = new Stage();
        app = new App(
                stage,
                new Settings(new SettingsFile(Path.of("target/bench/settings"))),
                new ScriptedDialogs(),
                new ManualClock());
        app.build(1280, 800);
        stage.show();
        // From the middle of the day, where the lot is busy.
        app.playback.show(new Timeline(new DayGenerator(1).day(100, cars, Traffic.RANDOM)), cars);
        root = stage.getScene().getRoot();
    }

    @Benchmark
    public void step() {
        if (app.playback.atEnd()) {
            app.player.rewind();
        } else {
            app.player.step();
        }
        settle();
    }

    @Benchmark
    public void seek() {
        app.player.seek(random.nextInt(2 * cars + 1));
        settle();
    }

    /** The passes of a real pulse. */
    private void settle() {
        WindowRig.styleWhatChanged(root.getScene());
        root.layout();
    }
}
