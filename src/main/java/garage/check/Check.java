package garage.check;

import garage.check.diagnosis.Diagnosis;
import garage.check.language.SolutionCompiler;
import garage.check.process.ProcessRunner;
import garage.check.search.Judge;
import garage.check.search.Shrinker;
import garage.check.search.TrialPlan;
import garage.check.search.UsersTests;
import garage.export.FileProblem;
import garage.generate.DayGenerator;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Optional;

/** One check of one solution, from building it to the report. */
public final class Check {
    private final CheckOptions options;
    private final CheckListener listener;
    private int passed;

    private Check(CheckOptions options, CheckListener listener) {
        this.options = options;
        this.listener = listener;
    }

    public static Report run(Solution solution, CheckOptions options, CheckListener listener)
            throws CheckStopped, InterruptedException {
        List<Trial> usersTests =
                options.tests().isPresent() ? UsersTests.read(options.tests().get(), listener) : List.of();
        try (ProcessRunner runner = new ProcessRunner()) {
            listener.progress("Building the solution", 0, 0);
            try (Judge judge = new Judge(runner, new SolutionCompiler(runner).build(solution), options.timeout())) {
                return new Check(options, listener).run(judge, new TrialPlan(options, usersTests));
            }
        } catch (IOException e) {
            throw new CheckStopped(
                    e instanceof FileSystemException named
                            ? "cannot use " + named.getFile() + ": " + FileProblem.describe(e)
                            : FileProblem.describe(e)
                                    .replaceAll("error=\\d+, |Exec failed, error: \\d+ ", "")
                                    .strip());
        }
    }

    private Report run(Judge judge, TrialPlan plan) throws IOException, InterruptedException {
        Optional<Verdict> failure = judge.firstFailure(
                plan.trials(),
                () -> listener.progress(
                        "Testing: " + ++passed + " of " + plan.size() + " passed", passed, plan.size()));
        if (failure.isEmpty()) {
            return new Report(passed, Optional.empty());
        }
        DayGenerator generator = new DayGenerator(options.seed());
        Verdict smallest = new Shrinker(judge, listener, failure.get()).shrink(generator);
        Optional<Explanation> explanation = new Diagnosis(judge, listener, generator).explain(smallest);
        return new Report(passed, Optional.of(new Report.Failure(failure.get().trial(), smallest, explanation)));
    }
}
