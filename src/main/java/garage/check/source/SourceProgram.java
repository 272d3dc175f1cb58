package garage.check.source;

import garage.check.compile.Build;
import garage.check.compile.ProcessLimits;
import garage.check.compile.SourceFile;
import garage.check.process.ProcessRunner;
import garage.check.process.ThisComputer;
import garage.check.trial.Finding;
import garage.check.trial.Printed;
import garage.check.trial.Probe;
import garage.check.trial.Program;
import garage.check.trial.Run;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A built source. Each run has a folder of its own, with the input on standard input and in any file that it reads. */
public record SourceProgram(SourceFile source, Build build, FileHabits habits, ProcessRunner runner)
        implements Program {
    @Override
    public Run run(String input, Duration timeLimit) throws IOException, InterruptedException {
        // The search for its files has tried the probes already, and a time-out is too slow to wait for again.
        for (ProbeRun earlier : habits.runs()) {
            if (earlier.run().timedOut()
                    && earlier.run().time().compareTo(timeLimit) >= 0
                    && earlier.probe().trial.input().equals(input)) {
                return withAnswer(earlier.run(), earlier.written());
            }
        }
        try (RunFolder folder = folderWith(habits.supplied(), input)) {
            Run run = runIn(folder, build.command().in(folder.path), input, () -> timeLimit);
            return withAnswer(run, habits.answerFile().isEmpty() ? Map.of() : folder.written());
        }
    }

    private Run withAnswer(Run run, Map<String, String> written) {
        String name = habits.answerFile().orElse("");
        String answer = written.getOrDefault(name, "");
        return run.withOutput(habits.outputOf(run, answer))
                .withStreams(run.streams()
                        .map(both -> new Run.Streams(both.output(), both.errors(), name, Printed.of(answer))))
                .reworded(source.standIns::asWritten, source.standIns::asWritten);
    }

    /** How it was built, and the files that it uses. */
    public List<String> notes() {
        return Stream.concat(build.notes().stream(), habits.notices(source).map(Finding::inFull))
                .toList();
    }

    /** Runs the probes with these files, until it understands one. */
    FileHabits probe(List<NamedFile> files, List<Probe> probes, Duration limit)
            throws IOException, InterruptedException {
        List<ProbeRun> runs = new ArrayList<>();
        for (Probe probe : probes) {
            ProbeRun seen = probeOnce(files, probe, limit);
            if (seen.run().timedOut() && new ThisComputer().waitWhileBusy()) {
                seen = probeOnce(files, probe, limit);
            }
            if (seen.isUnderstood()) {
                return new FileHabits(files, List.of(), List.of(seen));
            }
            runs.add(seen);
        }
        return new FileHabits(files, List.of(), runs);
    }

    private ProbeRun probeOnce(List<NamedFile> files, Probe probe, Duration limit)
            throws IOException, InterruptedException {
        try (RunFolder folder = folderWith(files, probe.trial.input())) {
            Run run = runIn(folder, build.command().in(folder.path), probe.trial.input(), () -> limit);
            return new ProbeRun(probe, run, folder.written());
        }
    }

    RunFolder folderWith(List<NamedFile> inputs, String input) throws IOException {
        NamedFile script = new NamedFile(build.fileName(), 0, build.copy().toFile(), NamedFile.Content.COPY);
        // The longest first, so that a name which is another's folder becomes a folder.
        List<NamedFile> files = Stream.concat(
                        source.language.isScript() ? Stream.of(script) : Stream.empty(),
                        inputs.stream()
                                .sorted(Comparator.comparingInt(
                                        each -> -each.supplied().length())))
                .toList();
        return new RunFolder(runner.scratch(), source.paths.depth(), files, input);
    }

    Run runIn(RunFolder folder, ProcessBuilder builder, String input, Supplier<Duration> timeLimit)
            throws IOException, InterruptedException {
        builder.environment().putAll(Map.of("ONLINE_JUDGE", "1", "PWD", folder.path.toString()));
        builder.environment().putAll(ProcessLimits.processorLimit(timeLimit.get()));
        Run run = runner.runInUtf8(builder, input, timeLimit);
        return run.reworded(UnaryOperator.identity(), folder::withRelativePaths);
    }
}
