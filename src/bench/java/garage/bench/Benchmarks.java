package garage.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.ui.ReloadBenchmark;
import garage.ui.StepBenchmark;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.util.Statistics;

/** Runs every benchmark and prints the table. */
public final class Benchmarks {
    private static final double FRAME_MILLIS = 1000.0 / 60;
    /** The packaged window's collector and compiler, on a headless screen. */
    private static final List<String> WINDOW_OPTIONS = List.of(
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xms160m",
            "-Xmn128m",
            "-Xmx512m",
            "-Dglass.platform=Monocle",
            "-Dmonocle.platform=Headless",
            "-Dprism.order=sw");

    private Benchmarks() {}

    public static void main(String[] args) throws Exception {
        Files.createDirectories(Program.WORK);
        Table table = new Table();
        String only = System.getenv().getOrDefault("GARAGE_BENCH", "solve start steps reloads check");
        if (only.contains("solve")) {
            SolveBenchmark.run(table);
        }
        if (only.contains("start")) {
            new StartBenchmark().run(table);
        }
        if (only.contains("steps")) {
            steps(table);
        }
        if (only.contains("reloads")) {
            reloads(table);
        }
        if (only.contains("check")) {
            CheckBenchmark.run(table);
        }
        System.exit(0);
    }

    private static void steps(Table table) throws RunnerException {
        Map<String, Statistics> results = new HashMap<>();
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(StepBenchmark.class.getName())
                        .jvmArgsPrepend(WINDOW_OPTIONS.toArray(String[]::new))
                        .output(Program.WORK.resolve("jmh.txt").toString())
                        .shouldFailOnError(true)
                        .build())
                .run()) {
            results.put(
                    result.getPrimaryResult().getLabel() + result.getParams().getParam("cars"),
                    result.getPrimaryResult().getStatistics());
        }
        for (String move : List.of("step", "seek")) {
            Statistics small = results.get(move + 2000);
            Statistics large = results.get(move + 1_000_000);
            table.amount(
                    "a " + move + ", 100 spaces, 2,000 cars: 99th percentile",
                    small.getPercentile(99),
                    "ms",
                    FRAME_MILLIS);
            table.amount("the same, 1,000,000 cars", large.getPercentile(99), "ms", FRAME_MILLIS);
            table.ratio(
                    "the same: median, against 2,000 cars",
                    1000 * large.getPercentile(50),
                    1000 * small.getPercentile(50),
                    "µs",
                    2);
        }
    }

    private static void reloads(Table table) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Program.JAVA));
        command.addAll(WINDOW_OPTIONS);
        // Otherwise a full collection may leave a twentieth of the heap dead in place, and it would count as live.
        command.add("-XX:MarkSweepDeadRatio=0");
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                ReloadBenchmark.class.getName(),
                SolveBenchmark.solve(1000, 1_000_000).input().toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        boolean survived = process.waitFor() == 0;
        table.row(
                "window, 1,000,000 cars, under `-Xmx512m`",
                "",
                survived ? "opens with progress, scrubs, plays" : "fails",
                "runs",
                survived);
        if (survived) {
            double[] heap = Arrays.stream(output.split(" "))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            table.ratio("the same: heap after 50 reloads, against after the first", heap[1], heap[0], "MB", 1.05);
        }
    }
}
