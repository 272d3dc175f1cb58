package garage.check.source;

import garage.check.compile.Build;
import garage.check.compile.SourceFile;
import garage.check.compile.SourcePaths;
import garage.check.process.ProcessRunner;
import garage.check.trial.Program;
import garage.check.trial.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A built source. Each run has a folder of its own, with the input on standard input and in any file that it reads. */
public record SourceProgram(SourceFile source, Build build, FileHabits habits, ProcessRunner runner)
        implements Program {
    @Override
    public Run run(String input, Duration timeLimit) throws IOException, InterruptedException {
        try (RunFolder folder = folderWith(habits.inputs(), input)) {
            Run run = runIn(folder, build.command().in(folder.path), input, () -> timeLimit);
            String answer = habits.answerFile().isEmpty()
                    ? ""
                    : folder.written().getOrDefault(habits.answerFile().get(), "");
            return run.with(
                    source.paths.asWritten(answer.isBlank() ? run.output() : answer),
                    source.paths.asWritten(run.errors()));
        }
    }

    RunFolder folderWith(List<SourcePaths.Name> inputs, String input) throws IOException {
        RunFolder folder = new RunFolder(runner.scratch());
        if (source.language.isScript()) {
            folder.supply(build.fileName(), Files.readString(build.copy()));
        }
        // The longest first, so that a name which is another's folder becomes a folder.
        for (SourcePaths.Name name : inputs.stream()
                .sorted(Comparator.comparingInt(each -> -each.supplied().length()))
                .toList()) {
            folder.supply(name.supplied(), input);
        }
        return folder;
    }

    Run runIn(RunFolder folder, ProcessBuilder builder, String input, Supplier<Duration> timeLimit)
            throws IOException, InterruptedException {
        builder.environment().putAll(Map.of("ONLINE_JUDGE", "1", "PWD", folder.path.toString()));
        Run run = runner.run(builder, input, timeLimit);
        return run.with(run.output(), folder.withRelativePaths(run.errors()));
    }
}
