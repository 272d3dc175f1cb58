package garage.check.language;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;

/** Skips a test, with the reason, where a tool that it needs is missing or too old. */
public final class InstalledTools {
    private static final Map<String, Boolean> ANSWERS = new ConcurrentHashMap<>();

    private InstalledTools() {}

    public static void require(String tool) {
        switch (tool) {
            case "javac" ->
                require(
                        "a JDK",
                        Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                        "-version");
            case "python3" -> require("Python 3.6 or later", OS.WINDOWS.isCurrentOs() ? "py" : tool, "-c", "f''");
            case "node" ->
                require("Node.js 16 or later", tool, "-e", "process.exit(+(parseInt(process.versions.node) < 16))");
            case "rustc" ->
                requireToCompile(
                        "Rust 1.65 or later", ".rs", "fn main() { std::backtrace::Backtrace::capture(); }", tool);
            case "kotlinc" ->
                requireToCompile("a Kotlin compiler that runs on this Java", ".kt", "fun main() {}", tool);
            default -> require(tool, tool, "--version");
        }
    }

    /** For a report that must name a standard, as in "as C++20". Any other text needs nothing. */
    public static void requireStandard(String compiler, String named) {
        if (named.startsWith("as C")) {
            boolean isC = compiler.equals("gcc");
            requireToCompile(
                    compiler + " with " + (isC ? "C17" : "C++20"),
                    isC ? ".c" : ".cpp",
                    "int main() {}",
                    compiler,
                    isC ? "-std=gnu17" : "-std=gnu++20");
        }
    }

    /** A compiler may lack them, and on some systems they never start. */
    public static void requireSanitizers(String compiler) {
        String need = compiler + " with sanitizers that start";
        requireToCompile(
                need,
                compiler.equals("gcc") ? ".c" : ".cpp",
                "int main() {}",
                compiler,
                "-fsanitize=address,undefined");
        require(need + " ", folder().resolve(compiler + ".exe").toString());
    }

    private static void requireToCompile(String need, String extension, String text, String... compiler) {
        try {
            Path source = Files.writeString(Files.createDirectories(folder()).resolve("snippet" + extension), text);
            List<String> command = new ArrayList<>(List.of(compiler));
            command.addAll(List.of(
                    source.toString(),
                    extension.equals(".kt") ? "-d" : "-o",
                    folder().resolve(compiler[0] + ".exe").toString()));
            require(need, command.toArray(String[]::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each JVM of a parallel test run has a folder of its own. */
    private static Path folder() {
        return Path.of("target/tools", Long.toString(ProcessHandle.current().pid()))
                .toAbsolutePath();
    }

    private static void require(String need, String... command) {
        assumeTrue(ANSWERS.computeIfAbsent(need, key -> succeeds(command)), "needs " + need.strip());
    }

    private static boolean succeeds(String... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("ASAN_OPTIONS", "detect_leaks=0");
            Process process = builder.start();
            boolean ended = process.waitFor(1, TimeUnit.MINUTES);
            process.destroyForcibly();
            return ended && process.exitValue() == 0;
        } catch (IOException | InterruptedException e) {
            return false;
        }
    }
}
