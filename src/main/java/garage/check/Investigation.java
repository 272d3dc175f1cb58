package garage.check;

import garage.check.diagnosis.Diagnosis;
import garage.check.search.ExitCodes;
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
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Tests a program, shrinks its first failure and explains it, from its answers alone. */
public final class Investigation {
    /** A program with debug output may print more than can be kept on a day of more cars than this. */
    private static final int CARS_OF_A_LARGE_DAY = 100;

    private final Judge judge;
    private final TrialPlan plan;
    private final DayGenerator generator;
    private final CheckListener listener;
    private final InstantSource clock;
    private int done;
    private int unread;
    private Duration slowest = Duration.ZERO;
    /** The first run whose answers were right, but not its format or its exit code. */
    private Optional<Verdict> flawed = Optional.empty();

    private int flawedTest;

    /** Runs the program a few times, to find the layout that it reads. {@code workers} is how many may run at once. */
    public Investigation(
            Program program,
            CheckOptions options,
            List<Trial> usersTests,
            CheckListener listener,
            int workers,
            InstantSource clock)
            throws IOException, InterruptedException {
        this.listener = listener;
        this.clock = clock;
        InputLayout layout = InputLayout.find(program, options.timeout(), options.multi());
        if (layout.numbered() && !options.multi()) {
            listener.note(
                    "your program reads a count of days first, so it is checked with several days per input, and one line"
                            + " such as \"#1 5300\" per day; the IOI task has one day and no count");
        }
        plan = new TrialPlan(options.runs(), options.seed(), layout.numbered(), usersTests);
        generator = new DayGenerator(options.seed());
        judge = new Judge(program, layout, options.timeout(), workers);
    }

    List<Trial> edgeTrials() {
        return plan.extremes();
    }

    public Report run() throws IOException, InterruptedException {
        try (judge) {
            Optional<Verdict> failure = judge.first(plan.trials(), this::fails);
            if (failure.isPresent()) {
                return explain(failure.get());
            }
            return flawed.isPresent() ? explainFlaw(flawed.get()) : new Report.Passed(done, slowest, List.of());
        }
    }

    private boolean fails(Verdict verdict) {
        listener.progress("Testing: " + done + " of " + plan.size() + " passed", done, plan.size());
        slowest = Collections.max(List.of(slowest, verdict.run().time()));
        if (verdict.isCorrect()) {
            done++;
            if (flawed.isEmpty()
                    && (verdict.formatError().isPresent() || !verdict.run().succeeded())) {
                flawed = Optional.of(verdict);
                flawedTest = done;
            }
            return false;
        }
        boolean drowned = verdict.kind() == Verdict.Kind.FLOOD
                && flawed.flatMap(Verdict::formatError).isPresent()
                && verdict.trial().cars() > CARS_OF_A_LARGE_DAY;
        unread += drowned ? 1 : 0;
        return !drowned;
    }

    private Report explainFlaw(Verdict first) throws IOException, InterruptedException {
        Shrinker.Result shrunk = new Shrinker(
                        judge,
                        listener,
                        clock,
                        first,
                        verdict -> verdict.isCorrect()
                                && verdict.formatError().isPresent()
                                        == first.formatError().isPresent()
                                && verdict.run().succeeded() == first.run().succeeded())
                .shrink();
        // Shrinking may have met a day that it gets wrong.
        Optional<Verdict> wrong = judge.verdicts().stream()
                .filter(verdict -> !verdict.isCorrect() && verdict.kind() != Verdict.Kind.FLOOD)
                .findFirst();
        if (wrong.isPresent()) {
            return explain(wrong.get());
        }
        Verdict smallest = shrunk.smallest();
        String tests = unread == 0
                ? "all " + done + " tests"
                : done + " tests (on " + unread + " more it printed too much to read)";
        String summary = smallest.run().succeeded()
                ? "The logic is right: its final answer was the revenue on " + tests + "."
                : "The answer is right on " + tests
                        + ", but the exit code is not 0, and a judge calls that a runtime error.";
        Verdict.Kind kind = smallest.run().succeeded()
                ? Verdict.Kind.WRONG_FORMAT
                : ExitCodes.isCrash(smallest.run()) ? Verdict.Kind.CRASH : Verdict.Kind.WRONG_EXIT_CODE;
        return failure(
                flawedTest,
                first,
                new Shrinker.Result(smallest.as(kind), shrunk.stoppedEarly()),
                Diagnosis.Result.of(List.of(summary)));
    }

    private Report explain(Verdict found) throws IOException, InterruptedException {
        // What goes wrong on a later day may be only the result of what went wrong on an earlier one.
        Verdict first = found.trial().days().size() == 1
                ? found
                : judge.firstFailure(found.trial().eachDayAlone()).orElse(found);
        Shrinker.Result shrunk =
                new Shrinker(judge, listener, clock, first, verdict -> verdict.kind() == first.kind()).shrink();
        Diagnosis.Result diagnosis =
                new Diagnosis(judge, listener, generator).explain(shrunk.smallest(), plan.trials());
        return failure(done + unread + 1, first, shrunk, diagnosis);
    }

    private static Report failure(int test, Verdict first, Shrinker.Result shrunk, Diagnosis.Result diagnosis) {
        Verdict smallest = shrunk.smallest();
        List<String> details = new ArrayList<>(diagnosis.details());
        smallest.formatError()
                .ifPresent(advice -> details.add(
                        (smallest.kind() == Verdict.Kind.WRONG_FORMAT ? "" : "The output format is wrong too. ")
                                + advice));
        if (smallest.kind() == Verdict.Kind.WRONG_EXIT_CODE) {
            details.add("End the program with exit code 0. In C and C++, that is \"int main\" with \"return 0;\".");
        } else if (smallest.kind() == Verdict.Kind.WRONG_ANSWER
                && !smallest.run().succeeded()) {
            details.add("Its exit code is " + smallest.run().exitCode() + ", and must be 0.");
        }
        if (shrunk.stoppedEarly()) {
            details.add("Shrinking stopped early, so a smaller failing input may exist.");
        }
        List<Finding> findings = details.stream().map(Finding::new).toList();
        return new Report.Failure(
                test, first.trial(), smallest, diagnosis.summary(), diagnosis.charges(), findings, diagnosis.step());
    }
}
