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
import garage.check.trial.Program;
import garage.check.trial.Trial;
import garage.export.FileProblem;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One check of one solution, from building it to the report. */
public final class Check implements CheckListener {
    private final CheckOptions options;
    private final CheckListener listener;
    private final List<String> notes = new ArrayList<>();

    private Check(CheckOptions options, CheckListener listener) {
        this.options = options;
        this.listener = listener;
    }

    public static CheckResult run(Solution solution, CheckOptions options, CheckListener listener)
            throws CheckStopped, InterruptedException {
        Check check = new Check(options, listener);
        return new CheckResult(solution, options, check.report(solution), List.copyOf(check.notes));
    }

    @Override
    public void progress(String activity, int done, int total) {
        listener.progress(activity, done, total);
    }

    @Override
    public void note(String text) {
        notes.add(text);
        listener.note(text);
    }

    @SuppressWarnings("try") // The guard only has to be closed last.
    private Report report(Solution solution) throws CheckStopped, InterruptedException {
        List<Trial> usersTests =
                options.tests().isPresent() ? UsersTests.read(options.tests().get(), this) : List.of();
        try (ExitGuard unused = new ExitGuard();
                ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            Report report;
            try {
                report = solution instanceof Solution.Command command
                        ? investigate(runner.program(command.words()), usersTests)
                                .run()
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
            return report instanceof Report.Failure failure ? failure.withStandardError() : report;
        } catch (IOException e) {
            throw new CheckStopped(
                    e instanceof FileSystemException named
                            ? "cannot use " + named.getFile() + ": " + FileProblem.describe(e)
                            : FileProblem.describe(e)
                                    .replaceAll("error=\\d+, |Exec failed, error: \\d+ ", "")
                                    .strip());
        }
    }

    private Investigation investigate(Program program, List<Trial> usersTests)
            throws IOException, InterruptedException {
        return new Investigation(program, options, usersTests, this, new ThisComputer());
    }

    private Report checkSource(Path file, ProcessRunner runner, List<Trial> usersTests)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        progress("Building the solution", 0, 0);
        SourceProgram program = Languages.build(file, runner, options.timeout(), this);
        Investigation investigation = investigate(program, usersTests);
        Report report = investigation.run();

        progress("Looking at the source", 0, 0);
        SourceInspector inspector = new SourceInspector(program, options.timeout(), this);
        if (report instanceof Report.Passed passed) {
            return new Report.Passed(passed.tests(), passed.slowest(), inspector.warnings(investigation.edgeTrials()));
        }
        Report.Failure failure = (Report.Failure) report;
        return failure.after(inspector.explain(failure.smallest(), failure.first()))
                .before(inspector.changes());
    }
}
