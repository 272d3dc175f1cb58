package garage.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.check.search.TrialPlan;
import garage.check.trial.Trial;
import garage.export.RevenueText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole checks: a pass against a plain loop of 219 runs, and failures against a pass or a plain compile. */
final class CheckBenchmark {
    private static final int ROUNDS = 5;
    private static final int COMPILE_ROUNDS = 9;
    /** With the fixed ones, these make 219 tests. */
    private static final int PLAIN_RUNS = 200;

    private static final String SOLUTIONS = "src/test/resources/solutions/";

    private CheckBenchmark() {}

    static void run(Table table) throws Exception {
        Path java = Path.of(SOLUTIONS + "Parking.java");
        String cpp = "src/bench/cpp/baseline.cpp";
        String python = Program.outputOf("python3", "-c", "import sys; print(sys.executable)")
                .strip();
        Program.outputOf(Program.JAVA + "c", "-d", Program.WORK.toString(), java.toString());

        double[] times = measure(SOLUTIONS + "right.py", python, SOLUTIONS + "right.py");
        table.ratio("a passing `check` of Python, against 219 plain runs", times[0], times[1], "ms", 0.4);
        times = measure(java.toString(), Program.JAVA, "-cp", Program.WORK.toString(), "Parking");
        table.ratio("the same for Java", times[0], times[1], "ms", 0.4);
        times = measure(cpp, Program.compile(cpp));
        table.ratio("the same for C++", times[0], times[1], "ms");

        measureFailures(table, java);

        String wrong = Files.writeString(
                        Program.WORK.resolve("wrong.cpp"),
                        "#include <bits/stdc++.h>\nint main() { std::cout << std::vector<int>(1); }\n")
                .toString();
        times = Table.medians(
                COMPILE_ROUNDS,
                List.of(
                        () -> check(2, "Compile error", wrong),
                        () -> millis(1, "", "g++", "-O2", "-std=gnu++17", "-o", wrong + ".exe", wrong)));
        table.ratio("a compile error in C++, against one plain compile", times[0], times[1], "ms", 2.5);
    }

    private static void measureFailures(Table table, Path java) throws Exception {
        String right = Files.readString(java);
        Path silent =
                Files.writeString(Program.WORK.resolve("Silent.java"), right.replace("System.out.println(total);", ""));
        Path byWeight = Files.writeString(
                Program.WORK.resolve("ByWeight.java"),
                right.replace("spaceOf = new int[m + 1]", "spaceOf = new int[10001]")
                        .replace("spaceOf[-event]", "spaceOf[weight[-event]]")
                        .replace("spaceOf[car]", "spaceOf[weight[car]]"));
        double[] times = Table.medians(
                ROUNDS,
                List.of(
                        () -> check(0, "Passed all", java.toString()),
                        () -> check(1, "No answer", silent.toString()),
                        () -> check(1, "Wrong answer", byWeight.toString())));
        table.ratio("Java that prints nothing, against a pass", times[1], times[0], "ms", 0.5);
        table.ratio("Java that tells cars apart by weight, against a pass", times[2], times[0], "ms");
    }

    private static double check(int exitCode, String verdict, String source) throws IOException, InterruptedException {
        return millis(exitCode, verdict, Program.JAVA, "-jar", "target/garage.jar", "check", "--seed", "1", source);
    }

    private static double[] measure(String source, String... command) throws Exception {
        List<Program> loop = new ArrayList<>();
        for (Trial trial :
                new TrialPlan(PLAIN_RUNS, 1, false, List.of()).trials().toList()) {
            Path input = Files.writeString(Program.WORK.resolve("loop" + loop.size() + ".in"), trial.input());
            loop.add(new Program(List.of(command), input, RevenueText.of(trial.expected())));
        }
        return Table.medians(ROUNDS, List.of(() -> check(0, "Passed all", source), () -> total(loop)));
    }

    private static double millis(int exitCode, String outputStart, String... command)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != exitCode || !output.startsWith(outputStart)) {
            throw new IllegalStateException(List.of(command) + " printed " + output);
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private static double total(List<Program> loop) throws IOException, InterruptedException {
        double millis = 0;
        for (Program run : loop) {
            millis += run.millis();
        }
        return millis;
    }
}
