package garage.check.language;

import garage.check.Notes;
import garage.check.Programs;
import garage.check.TestComputer;
import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.check.search.InputLayout;
import garage.check.search.Judge;
import garage.check.source.SourceInspector;
import garage.check.source.SourceProgram;
import garage.check.trial.CheckStopped;
import garage.check.trial.Finding;
import garage.check.trial.Probe;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.simulation.Day;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A source that is really built and run, a few times only. */
final class BuiltSolution implements AutoCloseable {
    /** Long, so that a busy machine cannot change a result. */
    private static final Duration AMPLE = Duration.ofSeconds(100);

    final Notes notes = new Notes();
    private final ScratchFolder scratch = new ScratchFolder();
    private final ProcessRunner runner = new ProcessRunner(scratch);
    private SourceProgram program;

    BuiltSolution() throws CheckStopped {}

    BuiltSolution of(Path source) throws Exception {
        return of(source, System.getenv("PATH"));
    }

    BuiltSolution of(Path source, String path) throws Exception {
        program = Languages.build(source, runner, AMPLE, notes, path);
        return this;
    }

    Verdict verdict(Day day) throws IOException, InterruptedException {
        try (Judge judge = new Judge(
                program,
                new InputLayout(Probe.ONE_DAY, Programs.printed(""), Optional.empty()),
                AMPLE,
                TestComputer.STILL)) {
            return judge.first(Stream.of(new Trial(List.of(day), false, "")), verdict -> true)
                    .orElseThrow();
        }
    }

    String explain(Verdict failure) throws IOException, InterruptedException {
        return inFull(new SourceInspector(program, Duration.ZERO, notes).explain(failure, failure.trial()));
    }

    /** For a day on which the source never ends. A busy machine may need the longer wait to get to the loop at all. */
    String explainHang(Day day, String loop) throws IOException, InterruptedException {
        Verdict hang = new Verdict(
                new Trial(List.of(day), false, ""),
                Programs.timedOut(),
                Verdict.Kind.TIME_OUT,
                List.of(),
                false,
                "",
                Optional.empty());
        String soon = explain(hang);
        return soon.contains(loop)
                ? soon
                : inFull(new SourceInspector(program, AMPLE, notes).explain(hang, hang.trial()));
    }

    String warnings(Day... days) throws IOException, InterruptedException {
        return inFull(new SourceInspector(program, AMPLE, notes)
                .warnings(Stream.of(days)
                        .map(day -> new Trial(List.of(day), false, ""))
                        .toList()));
    }

    private static String inFull(List<Finding> findings) {
        return findings.stream().map(Finding::inFull).collect(Collectors.joining("\n"));
    }

    @Override
    public void close() {
        runner.close();
        scratch.close();
    }
}
