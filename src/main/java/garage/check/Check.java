package garage.check;

import garage.check.language.Languages;
import garage.check.language.SourceInspector;
import garage.check.language.SourceProgram;
import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.check.search.UsersTests;
import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.Program;
import garage.check.trial.Trial;
import garage.export.FileProblem;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One check of one solution, from building it to the report. */
public final class Check {
    private Check() {}

    public static CheckResult run(Solution solution, CheckOptions options, CheckListener listener)
            throws CheckStopped, InterruptedException {
        List<String> notes = new ArrayList<>();
        Report report = report(solution, options, new CheckListener() {
            @Override
            public void progress(String activity, int done, int total) {
                listener.progress(activity, done, total);
            }

            @Override
            public void note(String text) {
                notes.add(text);
                listener.note(text);
            }
        });
        return new CheckResult(solution, options, report, List.copyOf(notes));
    }

    private static Report report(Solution solution, CheckOptions options, CheckListener listener)
            throws CheckStopped, InterruptedException {
        List<Trial> usersTests =
                options.tests().isPresent() ? UsersTests.read(options.tests().get(), listener) : List.of();
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            Report report;
            try {
                report = solution instanceof Solution.Command command
                        ? runCommand(runner.program(command.words()), options, listener, usersTests)
                        : runSource(((Solution.Source) solution).file(), runner, options, listener, usersTests);
            } catch (CheckStopped | IOException e) {
                scratch.requireRoom();
                throw e;
            }
            if (report.failure().isPresent()) {
                scratch.requireRoom();
            }
            return report;
        } catch (IOException e) {
            throw new CheckStopped(
                    e instanceof FileSystemException named
                            ? "cannot use " + named.getFile() + ": " + FileProblem.describe(e)
                            : FileProblem.describe(e)
                                    .replaceAll("error=\\d+, |Exec failed, error: \\d+ ", "")
                                    .strip());
        }
    }

    private static Report runCommand(
            Program command, CheckOptions options, CheckListener listener, List<Trial> usersTests)
            throws IOException, InterruptedException {
        Report report = new Investigation(command, options, listener).run(usersTests);
        return new Report(report.passed(), report.failure().map(failure -> failure.with(List.of())), List.of());
    }

    private static Report runSource(
            Path file, ProcessRunner runner, CheckOptions options, CheckListener listener, List<Trial> usersTests)
            throws CheckStopped, IOException, InterruptedException {
        listener.progress("Building the solution", 0, 0);
        SourceProgram program = Languages.compile(file, runner, listener);
        Investigation investigation = new Investigation(program, options, listener);
        program.settleFiles(investigation.answersToProbe(), listener);
        Report report = investigation.run(usersTests);

        listener.progress("Looking at the source", 0, 0);
        SourceInspector inspector = new SourceInspector(program, options.timeout());
        Optional<Report.Failure> failure = report.failure();
        if (failure.isPresent()) {
            failure = Optional.of(failure.get()
                    .with(inspector.explain(
                            failure.get().smallest(), failure.get().first())));
        }
        return new Report(
                report.passed(),
                failure,
                failure.isPresent() ? List.of() : inspector.warnings(investigation.edgeTrials()));
    }
}
