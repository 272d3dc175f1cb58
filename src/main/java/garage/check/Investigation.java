package garage.check;

import garage.check.diagnosis.Diagnosis;
import garage.check.language.SourceProgram;
import garage.check.search.InputLayout;
import garage.check.search.Judge;
import garage.check.search.Shrinker;
import garage.check.search.TrialPlan;
import garage.check.trial.CheckListener;
import garage.check.trial.Finding;
import garage.check.trial.Program;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tests a program, shrinks its first failure and explains it, from its answers alone. */
public final class Investigation {
    /** A program with debug output may print more than can be kept on a day of more cars than this. */
    private static final int CARS_OF_A_LARGE_DAY = 100;

    private final Program program;
    private final CheckOptions options;
    private final CheckListener listener;
    private final InputLayout layout;
    private int done;
    private int unread;
    private Optional<Verdict> misformatted = Optional.empty();
    private int passedBeforeMisformatted;

    /** Runs the program a few times, to find the layout that it reads. */
    public Investigation(Program program, CheckOptions options, CheckListener listener)
            throws IOException, InterruptedException {
        this.program = program;
        this.options = options;
        this.listener = listener;
        layout = InputLayout.find(program, options.timeout(), options.multi());
    }

    /** Runs one easy trial again, and gives the answers if there are any. */
    SourceProgram.Probe answersToProbe() {
        return () -> {
            try (Judge judge = judge()) {
                return judge.verdict(layout.probe()).answers();
            }
        };
    }

    List<Trial> edgeTrials() {
        return new TrialPlan(options.runs(), options.seed(), layout.numbered(), List.of()).extremes();
    }

    private Judge judge() {
        return new Judge(program, layout.reader(), options.timeout());
    }

    public Report run(List<Trial> usersTests) throws IOException, InterruptedException {
        if (layout.numbered() && !options.multi()) {
            listener.note(
                    "your program reads a count of days first, so it is checked with several days per input, and one line"
                            + " such as \"#1 5300\" per day; the IOI task has one day and no count");
        }
        TrialPlan plan = new TrialPlan(options.runs(), options.seed(), layout.numbered(), usersTests);
        try (Judge judge = judge()) {
            Optional<Verdict> failure = judge.first(plan.trials(), verdict -> {
                listener.progress("Testing: " + done + " of " + plan.size() + " passed", done, plan.size());
                return fails(verdict);
            });
            if (failure.isPresent()) {
                return new Report(done, Optional.of(explain(failure.get(), judge)), List.of());
            }
            return misformatted.isPresent()
                    ? new Report(
                            passedBeforeMisformatted, Optional.of(onlyTheFormat(misformatted.get(), judge)), List.of())
                    : new Report(done, Optional.empty(), List.of());
        }
    }

    private boolean fails(Verdict verdict) {
        if (verdict.formatError().isPresent() && misformatted.isEmpty()) {
            misformatted = Optional.of(verdict);
            passedBeforeMisformatted = done;
        }
        boolean drowned = verdict.kind() == Verdict.Kind.FLOOD
                && misformatted.isPresent()
                && verdict.trial().cars() > CARS_OF_A_LARGE_DAY;
        unread += drowned ? 1 : 0;
        done += verdict.isCorrect() ? 1 : 0;
        return !verdict.isCorrect() && !drowned;
    }

    private Report.Failure onlyTheFormat(Verdict first, Judge judge) throws IOException, InterruptedException {
        Verdict smallest = new Shrinker(
                        judge,
                        listener,
                        first,
                        verdict -> verdict.isCorrect() && verdict.formatError().isPresent())
                .shrink()
                .smallest();
        List<Finding> findings = new ArrayList<>();
        findings.add(new Finding("The logic is right; " + smallest.formatError().orElseThrow()));
        findings.add(new Finding("The right revenue was in its output on "
                + (unread == 0
                        ? "all " + done + " tests."
                        : done + " tests. On " + unread + " more it printed too much to read.")));
        return new Report.Failure(
                first.trial(),
                Verdict.unanswered(smallest.trial(), Verdict.Kind.WRONG_FORMAT, smallest.actual(), ""),
                Optional.empty(),
                findings,
                0);
    }

    private Report.Failure explain(Verdict failure, Judge judge) throws IOException, InterruptedException {
        DayGenerator generator = new DayGenerator(options.seed());
        Shrinker.Result shrunk =
                new Shrinker(judge, listener, failure, verdict -> verdict.kind() == failure.kind()).shrink();
        Diagnosis.Result diagnosis = new Diagnosis(judge, listener, generator).explain(shrunk.smallest());
        List<Finding> findings = new ArrayList<>(diagnosis.findings());
        shrunk.smallest()
                .formatError()
                .or(() -> misformatted.flatMap(Verdict::formatError))
                .ifPresent(error -> findings.add(new Finding("The output format is wrong too; " + error)));
        if (shrunk.stoppedEarly()) {
            findings.add(new Finding("Shrinking stopped early, so a smaller failing input may exist."));
        }
        return new Report.Failure(failure.trial(), shrunk.smallest(), diagnosis.charges(), findings, diagnosis.step());
    }
}
