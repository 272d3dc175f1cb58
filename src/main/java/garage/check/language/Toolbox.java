package garage.check.language;

import static java.util.Objects.requireNonNull;

import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Finds a language's tools and runs them in a folder of their own. */
final class Toolbox {
    /** A tool that has run, and what it printed. */
    record Tool(Path path, String said) {
        String firstLine() {
            return said.lines().findFirst().orElse("").strip();
        }
    }

    private static final Duration TOOL_TIME = Duration.ofMinutes(5);
    private static final int MOST_ERROR_LINES = 20;
    private static final List<String> ENDINGS =
            OperatingSystem.WINDOWS.isCurrent() ? List.of(".exe", ".bat", ".cmd") : List.of("");
    /** A program that is started from the desktop on a Mac does not get the shell's PATH. */
    private static final List<String> USUAL_FOLDERS = List.of(
            "/opt/homebrew/bin",
            "/opt/homebrew/opt/openjdk/bin",
            "/usr/local/bin",
            "/usr/local/opt/openjdk/bin",
            System.getProperty("user.home") + "/.cargo/bin");

    final Path folder;
    final ScratchFolder scratch;
    final Map<String, String> environment = new HashMap<>();
    private final ProcessRunner runner;
    private final SourceFile source;
    private final List<String> searched;

    Toolbox(ProcessRunner runner, SourceFile source) throws IOException {
        this(
                runner,
                source,
                System.getenv().getOrDefault("PATH", System.getenv().getOrDefault("Path", "")));
    }

    Toolbox(ProcessRunner runner, SourceFile source, String path) throws IOException {
        this.runner = runner;
        this.source = source;
        scratch = runner.scratch();
        folder = scratch.newFolder();
        searched = Stream.concat(Arrays.stream(path.split(File.pathSeparator)), USUAL_FOLDERS.stream())
                .toList();
    }

    /**
     * The first of the named tools that succeeds with the given arguments. Only running it tells: Python from the Windows
     * Store is no regular file, and macOS has stubs for tools that are not installed.
     */
    Tool find(String description, List<String> names, List<String> preferredFolders, String... arguments)
            throws CheckStopped, InterruptedException {
        for (String name : names) {
            for (File candidate : candidates(name, preferredFolders)) {
                try {
                    // A version manager chooses the version by the folder that it is asked in.
                    Run run = run(words(candidate.getAbsolutePath(), List.of(arguments)), source.folder());
                    if (run.succeeded()) {
                        return new Tool(candidate.toPath().toAbsolutePath(), run.output() + "\n" + run.errors());
                    }
                } catch (IOException e) {
                    // It cannot be started, so the next one is tried.
                }
            }
        }
        throw new CheckStopped("cannot find " + description + " (" + String.join(", ", names)
                + ") that runs; install it, or build the solution yourself and give it as a command");
    }

    private List<File> candidates(String name, List<String> preferredFolders) {
        return Stream.concat(preferredFolders.stream(), searched.stream())
                .map(each -> each.replace("\"", ""))
                .filter(each -> !each.isEmpty())
                .distinct()
                .flatMap(each -> ENDINGS.stream().map(ending -> new File(each, name + ending)))
                .filter(Toolbox::mayExist)
                .toList();
    }

    private static boolean mayExist(File file) {
        try {
            return !Files.notExists(file.toPath(), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    Run run(List<String> command) throws IOException, InterruptedException {
        return run(command, folder);
    }

    private Run run(List<String> command, Path place) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(place.toFile());
        builder.environment().putAll(environment);
        return runner.run(builder, "", TOOL_TIME);
    }

    /** Runs a command, and meanwhile other work on another core. */
    List<Run> runBoth(List<String> one, Callable<Run> other) throws IOException, InterruptedException {
        FutureTask<Run> second = new FutureTask<>(other);
        new Thread(second, "garage-build").start();
        try {
            return List.of(run(one), second.get());
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException("the check was stopped", e);
        } finally {
            second.cancel(true);
        }
    }

    void compile(Path copy, Object... command) throws CheckStopped, IOException, InterruptedException {
        Run compiler = run(words(command));
        if (!compiler.succeeded()) {
            throw compileError(compiler, copy);
        }
    }

    CheckStopped compileError(Run compiler, Path copy) {
        String said = source.aboutOriginal(compiler.output() + compiler.errors(), copy);
        return new CheckStopped(
                compiler.ending() == Run.Ending.EXITED
                        ? source.name() + " does not compile:\n" + Excerpt.firstLines(said, MOST_ERROR_LINES)
                        : "the compiler did not finish with " + source.name());
    }

    /** Puts one of this package's resources into the folder. */
    Path unpack(String resource, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, resource(resource));
    }

    static byte[] resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Toolbox.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    /** A command from words, paths and lists of them. */
    static List<String> words(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part -> part instanceof List<?> several ? several.stream() : Stream.of(part))
                .map(Object::toString)
                .toList();
    }
}
