package garage.check;

import garage.check.diagnosis.Diagnosis;
import garage.check.search.InputLayout;
import garage.check.search.Judge;
import garage.check.search.Shrinker;
import garage.check.search.TrialPlan;
import garage.check.trial.CheckListener;
import garage.check.trial.Computer;
import garage.check.trial.Finding;
import garage.check.trial.Program;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Tests a program, shrinks its first failure and explains it, from its answers alone. */
public final class Investigation {
    /** A program with debug output may print more than can be kept on a day of more cars than this. */
    private static final int CARS_OF_A_LARGE_DAY = 100;

    private final Judge judge;
    private final TrialPlan plan;
    private final DayGenerator generator;
    private final CheckListener listener;
    private final Computer computer;
    private int done;
    private int unread;

    /** The first run whose answers were right, but not its format or its exit code. */
    private Optional<Verdict> flawed = Optional.empty();

    private int flawedTest;
    private boolean anyExitCodeWasZero;

    /** Runs the program a few times, to find the layout that it reads. */
    public Investigation(
            Program program, CheckOptions options, List<Trial> usersTests, CheckListener listener, Computer computer)
            throws IOException, InterruptedException {
        this.listener = listener;
        this.computer = computer;
        InputLayout layout = InputLayout.find(program, options.timeout(), options.multi(), computer);
        layout.notice().ifPresent(listener::note);
        plan = new TrialPlan(options.runs(), options.seed(), layout.numbered(), usersTests);
        generator = new DayGenerator(options.seed());
        judge = new Judge(program, layout, options.timeout(), computer);
    }

    List<Trial> edgeTrials() {
        return plan.extremes();
    }

    public Report run() throws IOException, InterruptedException {
        try (judge) {
            Optional<Verdict> failure = judge.first(plan.trials(), this::fails);
            if (failure.isPresent()) {
                return explain(OptionalInt.of(done + unread + 1), failure.get());
            }
            return flawed.isPresent() ? explainFlaw(flawed.get()) : passed();
        }
    }

    private Report passed() throws IOException, InterruptedException {
        Verdict slowest = Collections.max(
                judge.verdicts(), Comparator.comparing(verdict -> verdict.run().time()));
        return new Report.Passed(
                done,
                slowest.run().time(),
                SlowRun.warning(judge, slowest).stream().toList());
    }

    private boolean fails(Verdict verdict) {
        listener.progress("Testing: " + done + " of " + plan.size() + " passed", done, plan.size());

        if (verdict.hasRightAnswers()) {
            done++;
            anyExitCodeWasZero |= verdict.run().succeeded();
            if (flawed.isEmpty() && verdict.kind() != Verdict.Kind.CORRECT) {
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
        Shrinker.Result shrunk = new Shrinker(judge, listener, computer, first).shrink();
        // Shrinking may have met a day that it gets wrong.
        Optional<Verdict> wrong = judge.verdicts().stream()
                .filter(verdict -> !verdict.hasRightAnswers() && verdict.kind() != Verdict.Kind.FLOOD)
                .findFirst();
        if (wrong.isPresent()) {
            return explain(OptionalInt.empty(), wrong.get());
        }
        String tests = unread == 0
                ? "all " + done + " tests"
                : done + " tests (on " + unread + " more it printed too much to read)";
        String summary = first.run().succeeded()
                ? "The logic is right: its final answer was the revenue on " + tests + "."
                : "The answer is right on " + tests + ", but the exit code is not 0"
                        + (anyExitCodeWasZero ? " on some of them" : "") + ". A judge calls that a runtime error.";
        return failure(OptionalInt.of(flawedTest), first, shrunk, Diagnosis.Result.of(List.of(summary)));
    }

    private Report explain(OptionalInt test, Verdict found) throws IOException, InterruptedException {
        // What goes wrong on a later day may be only the result of what went wrong on an earlier one.
        Verdict first = found.trial().days().size() == 1
                ? found
                : judge.firstFailure(found.trial().eachDayAlone()).orElse(found);
        Shrinker.Result shrunk = new Shrinker(judge, listener, computer, first).shrink();
        return failure(test, first, shrunk, new Diagnosis(judge, listener, generator).explain(shrunk.smallest()));
    }

    private Report failure(OptionalInt test, Verdict first, Shrinker.Result shrunk, Diagnosis.Result diagnosis)
            throws IOException, InterruptedException {
        Verdict smallest = judge.withStreams(shrunk.smallest());
        List<String> details = new ArrayList<>(diagnosis.details());
        details.addAll(smallest.advice());
        if (shrunk.stoppedEarly()) {
            details.add("Shrinking stopped early, so a smaller failing input may exist.");
        }
        List<Finding> findings = details.stream().map(Finding::new).toList();
        return new Report.Failure(
                test,
                first.trial(),
                smallest,
                diagnosis.summary(),
                diagnosis.charges(),
                findings,
                diagnosis.step(),
                Optional.empty());
    }
}
