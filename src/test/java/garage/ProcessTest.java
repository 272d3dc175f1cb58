package garage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.check.language.InstalledTools;
import garage.input.InputFile;
import garage.input.Sample;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a JVM of its own can show: heap limits, loaded classes and a missing display. */
class ProcessTest {
    private static final String ALWAYS_A_DISPLAY = "on Windows and macOS, no variable takes the display away";

    @TempDir
    Path folder;

    private Process start(String option, String... args) throws IOException {
        return start(java(option, args));
    }

    private static ProcessBuilder java(String option, String... args) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                // As the jar's manifest does.
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                System.getProperty("java.class.path"),
                "garage.Main"));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }

    private static Process start(ProcessBuilder builder) throws IOException {
        return plain(builder).redirectErrorStream(true).start();
    }

    /** Java announces options from the environment in its output. */
    private static ProcessBuilder plain(ProcessBuilder builder) {
        builder.environment()
                .keySet()
                .removeAll(List.of(
                        "DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }

    private static String output(Process process) throws IOException {
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|1/",
                "''|7",
                "''|x",
                "''|' '",
                "#|x",
                "1000 1000000/|1/",
                "1000/1000000/|'9 '",
                "1 1 1 1 1 -1/|end/"
            })
    void endlessInputIsRefusedInASmallHeap(String start, String repeated) throws Exception {
        Process process = start("-Xmx64m", "solve");
        byte[] block = repeated.replace('/', '\n').repeat(1 << 16).getBytes(UTF_8);
        assertThatThrownBy(() -> {
                    try (OutputStream in = process.getOutputStream()) {
                        in.write(start.replace('/', '\n').getBytes(UTF_8));
                        for (long sent = 0; sent < 2L * InputFile.MAX_BYTES; sent += block.length) {
                            in.write(block);
                        }
                    }
                })
                .as("the reader stops listening")
                .isInstanceOf(IOException.class);
        assertThat(output(process)).startsWith("<stdin>:").hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(1);
    }

    private ProcessBuilder check(Path source) {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        "garage.Main",
                        "check",
                        "--runs=0",
                        "--timeout=60",
                        source.toString())
                .redirectErrorStream(true);
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_TOOL_OPTIONS,-Xss4m",
        "FORCE_COLOR,1",
        "PYTHON_COLORS,1",
        "PYTHONOPTIMIZE,1",
        "NODE_OPTIONS,--inspect"
    })
    void aSolutionDoesNotGetTheUsersSettings(String variable, String value) throws Exception {
        InstalledTools.require("python3");
        ProcessBuilder builder = check(
                Files.writeString(folder.resolve("a.py"), "import os; print(os.environ.get('" + variable + "'))"));
        builder.environment().put(variable, value);
        assertThat(output(builder.start())).contains("printed \"None\"");
    }

    @Test
    @DisabledOnOs(value = OS.MAC, disabledReason = "on a Mac, Java asks the system for that folder")
    void aCheckWorksInTheTemporaryFolderThatTheEnvironmentNames() throws Exception {
        ProcessBuilder builder = check(Solutions.FOLDER.resolve("right.py"));
        builder.environment()
                .put(
                        OS.WINDOWS.isCurrentOs() ? "TMP" : "TMPDIR",
                        folder.resolve("absent").toString());
        Process process = start(builder);
        assertThat(output(process)).contains("cannot write in the temporary folder " + folder.resolve("absent"));
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 9, 14})
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs signals, and a temporary folder that TMPDIR names")
    void aCheckThatIsStoppedSaysNothingAndLeavesNothing(int runs) throws Exception {
        InstalledTools.require("python3");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Path log = folder.resolve("log");
        // From the given run on, it stops Garage and then waits.
        String stopping = """
            import os, signal, time
            signal.signal(signal.SIGTERM, signal.SIG_IGN)
            with open(os.environ['LOG'], 'a') as log:
                print(os.getpid(), file=log, flush=True)
            if len(open(os.environ['LOG']).readlines()) >= %d:
                os.kill(int(open(os.environ['LOG'] + '.pid').read()), signal.SIGTERM)
                time.sleep(100)
            """.formatted(runs);
        ProcessBuilder builder = check(Files.writeString(
                folder.resolve("a.py"), stopping + Files.readString(Solutions.FOLDER.resolve("right.py"))));
        builder.command().addAll(0, List.of("sh", "-c", "echo $$ > \"$LOG.pid\"; exec \"$@\"", "sh"));
        builder.environment().putAll(Map.of("TMPDIR", temporary.toString(), "LOG", log.toString()));
        Process process = start(builder);
        assertThat(output(process)).isEmpty();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(temporary).isEmptyDirectory();
        assertThat(Files.readAllLines(log))
                .noneMatch(id -> ProcessHandle.of(Long.parseLong(id)).isPresent());
    }

    @ParameterizedTest
    @ValueSource(strings = {"7", "7 "})
    void aHugeAnswerIsSimplyWrongInASmallHeap(String repeated) throws Exception {
        Files.write(folder.resolve("a.in"), Sample.STATEMENT_1.bytes());
        Files.writeString(folder.resolve("a.out"), repeated.repeat(20_000_000));
        Process process = start("-Xmx64m", "validate", "--tests", folder.toString());
        assertThat(output(process)).contains("a.out disagrees");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void aHugeTestIsSkippedByNameInASmallHeap() throws Exception {
        Files.writeString(folder.resolve("long.in"), "1 1 2 3 1 -1" + " ".repeat(70 << 20));
        Files.writeString(folder.resolve("many.in"), StrictText.of(Days.rush(1000, 1_000_000, 1_000_000)));
        Process process = start(
                "-Xmx64m",
                "check",
                "--timeout=60",
                "--tests",
                folder.toString(),
                "--",
                java("-version").command().get(0),
                "-version");
        assertThat(output(process))
                .containsPattern("long.in.*skipped")
                .containsPattern("many.in.*skipped")
                .doesNotContain("memory");
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void theLargestDayIsSolvedInASmallHeap() throws Exception {
        Day day = Days.rush(1000, 1_000_000, 1_000_000);
        Path file = Files.writeString(folder.resolve("large.in"), StrictText.of(day));
        assertThat(output(start("-Xmx96m", "solve", file.toString())))
                .endsWith("\n" + new Timeline(day).finalRevenue() + "\n");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs Linux's /dev/stdin")
    void aPipeCanBeNamedAsTheFile() throws Exception {
        Process process = start("-Xmx64m", "validate", "/dev/stdin");
        try (OutputStream in = process.getOutputStream()) {
            in.write(Sample.STATEMENT_1.bytes());
        }
        assertThat(output(process)).isEmpty();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aReaderThatLeavesEarlyGetsNoMessage() throws Exception {
        Path errors = folder.resolve("errors");
        Process process =
                plain(java("-Xmx64m", "trace")).redirectError(errors.toFile()).start();
        process.getInputStream().close();
        try (OutputStream in = process.getOutputStream()) {
            in.write(Sample.LARGEST_SIZE.bytes());
        }
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(errors).isEmptyFile();
    }

    @Test
    void aPlainSolveLoadsNeitherJavaFxNorTheArgumentParser() throws Exception {
        assertThat(output(start("-verbose:class", "solve", "samples/statement-1.in")))
                .contains("garage.cli.SolveJob")
                .doesNotContain(" javafx.", " picocli.");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = ALWAYS_A_DISPLAY)
    void withNoDisplayOneLinePointsToSolve() throws Exception {
        Process process = start("-Xmx64m");
        assertThat(output(process)).contains("display", "garage solve").hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void aWindowThatCannotStartSaysWhyInOneLine() throws Exception {
        Process process = start("-Dprism.order=none");
        assertThat(output(process))
                .containsSubsequence("the window could not be opened: ", "no suitable pipeline")
                .hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = ALWAYS_A_DISPLAY)
    @EnabledForJreRange(minVersion = 23, disabledReason = "an older Java cannot deny the access")
    void aJavaThatDeniesMemoryAccessStartsAgainAndGetsAsFarAsTheDisplay() throws Exception {
        Process process = start("--sun-misc-unsafe-memory-access=deny");
        assertThat(output(process)).contains("no display").hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
        Path stillDenied = Files.writeString(
                folder.resolve("options"), "--sun-misc-unsafe-memory-access=deny -Dgarage.restarted=true");
        assertThat(output(start("@" + stillDenied)))
                .contains("a Java from 17 to 25")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "--step=1"})
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Windows and macOS take any name, whatever the locale")
    void aNameThatTheLocaleCannotHoldIsBlamedOnTheLocale(String command) throws Exception {
        // The shell spells the name, so that this JVM's own locale does not matter.
        Process process = start(new ProcessBuilder(
                "sh",
                "-c",
                "LC_ALL=C exec \"$0\" -cp \"$1\" garage.Main $2 \"$(printf '\\354\\233\\224.in')\"",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                System.getProperty("java.class.path"),
                command));
        assertThat(output(process)).contains("locale", "LC_ALL=C.UTF-8").hasLineCount(1);
        assertThat(process.waitFor()).isEqualTo(2);
    }
}
