package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import garage.check.compile.ToolFinder;
import garage.check.language.cfamily.CCompiler;
import garage.check.process.Invocation;
import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.check.trial.CheckStopped;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Finds a tool as the product does. Skips a test, with the reason, where a tool that it needs is missing or too old. */
public final class InstalledTools {
    private static final Map<String, Optional<Invocation>> FOUND = new ConcurrentHashMap<>();
    private static final Map<Invocation, Boolean> STARTS = new ConcurrentHashMap<>();
    /** Each JVM of a parallel test run has a folder of its own. */
    private static final Path FOLDER = Path.of(
                    "target/tools", Long.toString(ProcessHandle.current().pid()))
            .toAbsolutePath();

    private InstalledTools() {}

    /** Gives the tool's path. */
    public static String require(String tool) {
        Invocation found =
                switch (tool) {
                    case "javac" ->
                        find("a JDK", List.of(tool), List.of(System.getProperty("java.home") + "/bin"), "-version");
                    case "python3" -> find("Python 3.6 or later", Python.NAMES, Python.FOLDERS, "-c", "f''");
                    case "node" ->
                        find(
                                "Node.js 16 or later",
                                List.of(tool, "nodejs"),
                                List.of(),
                                "-e",
                                "process.exit(+(parseInt(process.versions.node)<16))");
                    case "rustc" ->
                        find(
                                "Rust 1.65 or later",
                                List.of(tool),
                                Rust.FOLDERS,
                                snippet(".rs", "fn main() { std::backtrace::Backtrace::capture(); }"));
                    case "kotlinc" ->
                        find(
                                "a Kotlin compiler that runs on this Java",
                                List.of(tool),
                                List.of(),
                                snippet(".kt", "fun main() {}"));
                    default -> compiler(tool, tool);
                };
        return found.words().get(0);
    }

    /** For a report that must name a standard, as in "as C++20". Any other text needs nothing. */
    public static void requireStandard(String compiler, String named) {
        if (named.startsWith("as C")) {
            String standard = compiler.equals("gcc") ? "-std=gnu17" : "-std=gnu++20";
            compiler(compiler + " with " + standard, compiler, standard);
        }
    }

    /** Skips the test unless the compiler builds a source with these options. */
    static void requireOption(String tool, String option) {
        if (tool.equals("rustc")) {
            find(tool + " with " + option, List.of(tool), Rust.FOLDERS, option, snippet(".rs", "fn main() {}"));
        } else {
            compiler(tool + " with " + option, tool, option);
        }
    }

    /** A compiler may lack them, as MinGW does, and on some systems they never start. */
    public static void requireSanitizers(String compiler) {
        String need = compiler + " with sanitizers that start";
        Path program = FOLDER.resolve(compiler + "-sanitized.exe");
        compiler(need, compiler, "-fsanitize=address,undefined", "-o", program);
        assumeTrue(
                STARTS.computeIfAbsent(
                        Invocation.of(program).with("ASAN_OPTIONS", "detect_leaks=0"), InstalledTools::succeeds),
                "needs " + need);
    }

    private static Invocation compiler(String need, String name, Object... options) {
        Path source = snippet(name.equals("gcc") ? ".c" : ".cpp", "int main() {}");
        return find(need, List.of(name), CCompiler.windowsFolders(), source, List.of(options));
    }

    private static Path snippet(String extension, String text) {
        try {
            return Files.writeString(Files.createDirectories(FOLDER).resolve("snippet" + extension), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Invocation find(String need, List<String> names, List<String> folders, Object... question) {
        Optional<Invocation> tool = FOUND.computeIfAbsent(need, key -> search(names, folders, Invocation.of(question)));
        assumeTrue(tool.isPresent(), "needs " + need);
        return tool.orElseThrow();
    }

    private static Optional<Invocation> search(List<String> names, List<String> folders, Invocation question) {
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            ToolFinder tools = new ToolFinder(runner, scratch.path(), System.getenv("PATH"), OperatingSystem.CURRENT);
            return Optional.of(tools.find("it", names, folders, question).command());
        } catch (CheckStopped | InterruptedException e) {
            assertThat(e).hasMessageStartingWith("cannot find it");
            return Optional.empty();
        }
    }

    private static boolean succeeds(Invocation program) {
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            return runner.run(program.in(scratch.path()), "", Duration.ofMinutes(1))
                    .succeeded();
        } catch (CheckStopped | IOException | InterruptedException e) {
            return false;
        }
    }
}
