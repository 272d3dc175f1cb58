package garage.bench;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.strict.StrictText;
import garage.simulation.Attendant;
import garage.simulation.Day;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;

/** Whole processes: {@code solve} against an empty JVM and against C++. */
final class SolveBenchmark {
    private static final int ROUNDS = 31;

    private SolveBenchmark() {}

    static void run(Table table) throws Exception {
        Program contest = solve(100, 2000);
        Program tenth = solve(1000, 100_000);
        Program million = solve(1000, 1_000_000);
        Program empty = new Program(List.of(Program.JAVA, "-jar", emptyJar()), contest.input(), "");
        Program cpp = new Program(
                List.of(Program.compile("src/bench/cpp/baseline.cpp")), million.input(), million.expected());

        Program limit =
                new Program(List.of(Program.compile("src/bench/cpp/fread.cpp")), million.input(), million.expected());

        double[] small = Table.medians(
                ROUNDS, List.of(empty::millis, contest::millis, throughJar(contest)::millis, contest::megabytes));
        table.amount("packaged `solve`, 2,000 cars: peak memory", small[3], "MB", 32);
        table.ratio("the same: time, against an empty `java -jar` on the stock JDK", small[1], small[0], "ms", 1.0);
        table.ratio("the same through the jar", small[2], small[0], "ms", 1.5);
        fits(table, "the jar, 2,000 cars", contest, "-Xmx8m");

        double[] large = Table.medians(
                ROUNDS,
                List.of(
                        cpp::millis,
                        million::millis,
                        tenth::millis,
                        million::megabytes,
                        tenth::megabytes,
                        limit::millis,
                        inRows(million)::millis));
        table.ratio("packaged `solve`, 1,000,000 cars, against C++ with `scanf`", large[1], large[0], "ms", 1.0);
        table.ratio("the same, against C++ with one `fread`", large[1], large[5], "ms");
        table.ratio("the same with ten numbers on a line, against the strict layout", large[6], large[1], "ms", 1.3);
        fits(table, "the jar, 1,000,000 cars", million, "-Xmx96m");
        table.ratio("1,000,000 cars against 100,000: time", large[1], large[2], "ms", 11);
        table.ratio("the same: peak memory", large[3], large[4], "MB", 11);
    }

    private static void fits(Table table, String work, Program program, String heap)
            throws IOException, InterruptedException {
        boolean fits = throughJar(program, heap).succeeds();
        table.row(work + ", under `" + heap + "`", "", fits ? "right answer" : "fails", "runs", fits);
    }

    static Program solve(int spaces, int cars) throws IOException {
        Day day = new DayGenerator(1).day(spaces, cars, Traffic.RANDOM);
        Path file = Files.writeString(Program.WORK.resolve(spaces + "x" + cars + ".in"), StrictText.of(day));
        return new Program(List.of(Program.APP, "solve"), file, new Attendant(day).work() + "\n");
    }

    private static Program inRows(Program strict) throws IOException {
        String rows = Pattern.compile("(.+\n){10}")
                .matcher(Files.readString(strict.input()))
                .replaceAll(ten -> ten.group().strip().replace('\n', ' ') + "\n");
        return new Program(
                strict.command(), Files.writeString(Program.WORK.resolve("rows.in"), rows), strict.expected());
    }

    private static Program throughJar(Program program, String... options) {
        List<String> command = new ArrayList<>(List.of(Program.JAVA, "-jar", "target/garage.jar", "solve"));
        command.addAll(1, List.of(options));
        return new Program(command, program.input(), program.expected());
    }

    private static String emptyJar() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Empty.class.getName());
        Path jar = Program.WORK.resolve("empty.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream code = Empty.class.getResourceAsStream("Empty.class")) {
            out.putNextEntry(new ZipEntry("garage/bench/Empty.class"));
            code.transferTo(out);
        }
        return jar.toString();
    }
}
