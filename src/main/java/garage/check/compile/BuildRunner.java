package garage.check.compile;

import static java.util.Objects.requireNonNull;

import garage.check.process.Invocation;
import garage.check.process.ProcessRunner;
import garage.check.trial.CheckStopped;
import garage.check.trial.Run;
import garage.check.trial.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs the tools that build one source, in a folder of their own. */
public record BuildRunner(ProcessRunner runner, SourceFile source, Path folder) {
    static final Duration TOOL_TIME = Duration.ofMinutes(5);

    /** Errors are found by their English words. */
    public Run run(Invocation command) throws IOException, InterruptedException {
        return runner.run(command.with("LANGUAGE", "en").in(folder), "", TOOL_TIME);
    }

    /** The runs up to the first that succeeds. Two run at once: one by one, a C++ error takes over 3 plain compiles. */
    public List<Run> untilOneSucceeds(List<Invocation> commands) throws IOException, InterruptedException {
        ExecutorService pair = Executors.newFixedThreadPool(2);
        try {
            List<Run> runs = new ArrayList<>();
            for (Future<Run> next :
                    commands.stream().map(each -> pair.submit(() -> run(each))).toList()) {
                runs.add(next.get());
                if (next.get().succeeded()) {
                    break;
                }
            }
            return runs;
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException("the check was stopped", e);
        } finally {
            Workers.stop(pair);
        }
    }

    public Path copyAs(String name) throws IOException {
        return Files.writeString(folder.resolve(name), source.textToBuild());
    }

    public void compile(Invocation command, Path copy, String tool)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        Run compiler = run(command);
        if (!compiler.succeeded()) {
            throw CompileError.in(compiler, source, copy, tool);
        }
    }

    /** The command for a native program that was built here. */
    public Invocation program(String name) throws CheckStopped {
        runner.scratch().requireRunnable(folder.resolve(name));
        return ProcessLimits.applyTo(Invocation.of(folder.resolve(name)));
    }

    /** Builds a second native program, if that works. */
    public Optional<Invocation> alsoBuild(Invocation compiler) throws IOException, InterruptedException {
        return run(compiler.plus("-o", "watched.exe")).succeeded()
                ? Optional.of(ProcessLimits.applyTo(Invocation.of(folder.resolve("watched.exe"))))
                : Optional.empty();
    }

    /** Puts a resource from the package of {@code owner} into the folder. */
    public Path unpack(Class<?> owner, String resource, String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        try (InputStream in = requireNonNull(owner.getResourceAsStream(resource), resource)) {
            return Files.write(file, in.readAllBytes());
        }
    }
}
