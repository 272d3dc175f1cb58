package garage.bench;

import garage.check.CheckOptions;
import garage.check.search.TrialPlan;
import garage.check.trial.Trial;
import garage.export.RevenueText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A whole passing check, against running the built solution on the same inputs one after another. */
final class CheckBenchmark {
    private static final int ROUNDS = 3;
    private static final String SOLUTIONS = "src/test/resources/solutions/";

    private CheckBenchmark() {}

    static void run(Table table) throws Exception {
        Path java = Path.of(SOLUTIONS + "Parking.java");
        String cpp = "src/bench/cpp/baseline.cpp";
        String python = Program.outputOf("python3", "-c", "import sys; print(sys.executable)")
                .strip();
        Program.outputOf(Program.JAVA + "c", "-d", Program.WORK.toString(), java.toString());

        double[] times = measure(SOLUTIONS + "right.py", python, SOLUTIONS + "right.py");
        table.ratio("a passing `check` of Python, against a plain loop", times[0], times[1], "ms", 0.7);
        times = measure(java.toString(), Program.JAVA, "-cp", Program.WORK.toString(), "Parking");
        table.ratio("the same for Java", times[0], times[1], "ms", 0.6);
        times = measure(cpp, Program.compile(cpp));
        table.ratio("the same for C++", times[0], times[1], "ms");
    }

    private static double[] measure(String source, String... command) throws Exception {
        CheckOptions options = new CheckOptions(CheckOptions.USUAL_RUNS, 1, Duration.ZERO, Optional.empty(), false);
        List<Program> loop = new ArrayList<>();
        for (Trial trial : new TrialPlan(options.runs(), options.seed(), false, List.of())
                .trials()
                .toList()) {
            Path input = Files.writeString(Program.WORK.resolve("loop" + loop.size() + ".in"), trial.input());
            loop.add(new Program(List.of(command), input, RevenueText.of(trial.expected())));
        }
        Program check = new Program(
                List.of(Program.JAVA, "-jar", "target/garage.jar", "check", "--seed", "1", source),
                loop.get(0).input(),
                "Passed all " + loop.size() + " tests.\nSeed: 1\n");
        return Table.medians(ROUNDS, List.of(check::millis, () -> total(loop)));
    }

    private static double total(List<Program> loop) throws IOException, InterruptedException {
        double millis = 0;
        for (Program run : loop) {
            millis += run.millis();
        }
        return millis;
    }
}
