package garage.check;

import garage.check.compile.CompileError;
import garage.check.language.Languages;
import garage.check.process.ExitGuard;
import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.check.process.ThisComputer;
import garage.check.search.UsersTests;
import garage.check.source.SourceInspector;
import garage.check.source.SourceProgram;
import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.Finding;
import garage.check.trial.Program;
import garage.check.trial.Trial;
import garage.export.FileProblem;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One check of one solution, from building it to the report. */
public final class Check implements CheckListener {
    private static final String LOOKING = "Looking at the source";

    private interface Warnings {
        List<Finding> from(List<Trial> edges) throws IOException, InterruptedException;
    }

    private final CheckOptions options;
    private final Optional<OwnInput> ownInput;
    private final CheckListener listener;
    private final List<String> notes = new ArrayList<>();

    private Check(CheckOptions options, Optional<OwnInput> ownInput, CheckListener listener) {
        this.ownInput = ownInput;
        this.options = options;
        this.listener = listener;
    }

    public static CheckResult run(Solution solution, CheckOptions options, CheckListener listener)
            throws CheckStopped, InterruptedException {
        return run(solution, options, Optional.empty(), listener);
    }

    /** With an input of the user's own, the solution is built in the same way, and then runs on that in place of the tests. */
    public static CheckResult run(
            Solution solution, CheckOptions options, Optional<OwnInput> ownInput, CheckListener listener)
            throws CheckStopped, InterruptedException {
        Sources sources = Sources.of(solution);
        Check check = new Check(options, ownInput, listener);
        return new CheckResult(solution, options, check.report(solution), List.copyOf(check.notes), sources);
    }

    @Override
    public void progress(String activity, int done, int total) {
        listener.progress(activity, done, total);
    }

    @Override
    public void unread(String problem) {
        notes.add(problem);
        listener.unread(problem);
    }

    @Override
    public void note(String text) {
        notes.add(text);
        listener.note(text);
    }

    private Report report(Solution solution) throws CheckStopped, InterruptedException {
        List<Trial> usersTests = options.tests().isPresent() && ownInput.isEmpty()
                ? UsersTests.read(options.tests().get(), this)
                : List.of();
        try (ExitGuard guard = new ExitGuard();
                ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            guard.endFirst(runner);
            Report report;
            try {
                report = solution instanceof Solution.Command command
                        ? test(runner.program(command.words()), usersTests, edges -> List.of())
                        : checkSource(((Solution.Source) solution).file(), runner, usersTests);
            } catch (CompileError e) {
                report = new Report.NotCompiled(e.file, String.valueOf(e.getMessage()), e.tool);
            } catch (CheckStopped | IOException e) {
                scratch.requireRoom();
                throw e;
            }
            if (!(report instanceof Report.Passed)) {
                scratch.requireRoom();
            }
            return report.failure()
                    .<Report>map(Report.Failure::withStandardError)
                    .orElse(report);
        } catch (IOException e) {
            throw new CheckStopped(
                    e instanceof FileSystemException named
                            ? "cannot use " + named.getFile() + ": " + FileProblem.describe(e)
                            : FileProblem.describe(e)
                                    .replaceAll("error=\\d+, |Exec failed, error: \\d+ ", "")
                                    .strip());
        }
    }

    private Report test(Program program, List<Trial> usersTests, Warnings warnings)
            throws IOException, InterruptedException {
        progress(PROBING, 0, 0);
        if (ownInput.isPresent()) {
            return new SingleRun(program, options, ownInput.get(), this, new ThisComputer()).run();
        }
        Investigation investigation = new Investigation(program, options, usersTests, this, new ThisComputer());
        Report report = investigation.run();
        return report instanceof Report.Passed passed
                ? new Report.Passed(
                        passed.tests(),
                        passed.slowest(),
                        Stream.concat(passed.warnings().stream(), warnings.from(investigation.edgeTrials()).stream())
                                .toList())
                : report;
    }

    private Report checkSource(Path file, ProcessRunner runner, List<Trial> usersTests)
            throws CheckStopped, CompileError, IOException, InterruptedException {

        SourceProgram program = Languages.build(file, runner, options.timeout(), this);
        SourceInspector inspector = new SourceInspector(program, options.timeout(), this);
        Report report = test(program, usersTests, edges -> {
            progress(LOOKING, 0, 0);
            return inspector.warnings(edges);
        });
        if (report.failure().isEmpty()) {
            return report;
        }
        progress(LOOKING, 0, 0);
        Report.Failure failure = report.failure().get();
        return failure.after(inspector.explain(failure.smallest(), failure.first()))
                .before(inspector.changes());
    }
}
