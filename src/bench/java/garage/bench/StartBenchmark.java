package garage.bench;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;

/** The time from starting a process until the screen shows its finished window, seen from outside. */
final class StartBenchmark {
    private static final int ROUNDS = 15;
    private static final long SETTLE_MILLIS = 6000;
    private static final long POLL_MILLIS = 5;
    private static final long GIVE_UP_NANOS = 30_000_000_000L;

    private final Robot robot = new Robot();
    private final Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
    // JavaFX centres a window across the screen and a third of the way down.
    private final Rectangle strip = new Rectangle(screen.width / 2 - 100, screen.height / 3 - 20, 200, 100);

    StartBenchmark() throws AWTException {}

    void run(Table table) throws Exception {
        List<String> bare = List.of(
                Program.JAVA,
                "-p",
                "target/dist-work/javafx",
                "--add-modules",
                "javafx.controls",
                "-cp",
                "target/test-classes",
                BareWindow.class.getName());
        double[] times =
                Table.medians(ROUNDS, List.of(timer(bare), timer(List.of(Program.APP, "samples/largest-size.in"))));
        table.ratio(
                "packaged window showing the largest contest file, against a bare window",
                times[1],
                times[0],
                "ms",
                1.3);
    }

    /** A first, unhurried start shows what "finished" looks like. */
    private Callable<Double> timer(List<String> command) throws IOException, InterruptedException {
        int[] blank = look();
        Process first = start(command);
        Thread.sleep(SETTLE_MILLIS);
        int[] finished = look();
        stop(first);
        if (Arrays.equals(blank, finished) || Arrays.stream(finished).distinct().count() < 10) {
            throw new IOException(command + " showed no window in the middle of the screen");
        }
        return () -> {
            long start = System.nanoTime();
            Process process = start(command);
            try {
                while (!Arrays.equals(look(), finished)) {
                    if (System.nanoTime() - start > GIVE_UP_NANOS) {
                        throw new IOException(command + " did not show the same window again");
                    }
                    Thread.sleep(POLL_MILLIS);
                }
                return (System.nanoTime() - start) / 1e6;
            } finally {
                stop(process);
            }
        };
    }

    private static Process start(List<String> command) throws IOException {
        // A remembered place would move the window out of the strip.
        Files.deleteIfExists(Program.WORK.resolve("garage/settings.properties"));
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
        builder.environment()
                .put("XDG_CONFIG_HOME", Program.WORK.toAbsolutePath().toString());
        return builder.start();
    }

    private static void stop(Process process) throws InterruptedException {
        process.destroy();
        process.waitFor();
        Thread.sleep(300);
    }

    private int[] look() {
        return robot.createScreenCapture(strip).getRGB(0, 0, strip.width, strip.height, null, 0, strip.width);
    }
}
