package garage.check;

import garage.check.diagnosis.ChargeReader;
import garage.check.search.InputLayout;
import garage.check.search.Judge;
import garage.check.trial.Charges;
import garage.check.trial.CheckListener;
import garage.check.trial.Computer;
import garage.check.trial.Finding;
import garage.check.trial.Program;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import garage.simulation.Limits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Runs a program on the user's own input. It shrinks nothing and names no mistake. */
public final class SingleRun {
    private static final String NO_CHARGES = "The charges cannot be read on this day: ";

    private final OwnInput input;
    private final CheckListener listener;
    private final Trial trial;
    private final DayGenerator generator;
    private final Judge judge;
    private final List<String> summary = new ArrayList<>();

    /** Runs the program a few times, to find the layout that it reads. */
    public SingleRun(Program program, CheckOptions options, OwnInput input, CheckListener listener, Computer computer)
            throws IOException, InterruptedException {
        this.input = input;
        this.listener = listener;
        InputLayout layout = InputLayout.find(program, options.timeout(), options.multi(), computer);
        layout.notice().ifPresent(listener::note);
        trial = input.trial(layout.numbered());
        generator = new DayGenerator(options.seed());
        judge = new Judge(program, layout, options.timeout(), computer);
    }

    public Report run() throws IOException, InterruptedException {
        try (judge) {
            listener.progress("Running on " + input.name(), 0, 0);
            Verdict verdict = verdictOn(trial).ifPossibleOf(trial.numbered() ? input.day() : 1);
            if (!trial.days().stream().allMatch(Limits.CONTEST::allow)) {
                summary.add("This input is above the contest's limits. A right solution does not have to work on it.");
            }
            if (verdict.kind() == Verdict.Kind.CORRECT) {
                return new Report.RightOnOwnInput(input, verdict, List.copyOf(summary));
            }
            if (verdict.hasRightAnswers()) {
                summary.add(
                        verdict.run().succeeded()
                                ? "The logic is right on this input: its final answer was the revenue."
                                : "The answer is right on this input, but the exit code is not 0. A judge calls that a runtime error.");
            }
            Optional<Charges> charges =
                    verdict.kind() == Verdict.Kind.WRONG_ANSWER ? chargesOf(verdict) : Optional.empty();
            int step = charges.map(read -> read.firstToLookAt().parking()).orElse(0);
            List<Finding> findings = verdict.advice().stream().map(Finding::new).toList();
            return new Report.Failure(
                    OptionalInt.empty(),
                    trial,
                    verdict,
                    List.copyOf(summary),
                    charges,
                    findings,
                    step,
                    Optional.of(input));
        }
    }

    private Verdict verdictOn(Trial wanted) throws IOException, InterruptedException {
        return judge.first(Stream.of(wanted), any -> true).orElseThrow();
    }

    /** They are read from runs on the day alone, so those must give the same answer. */
    private Optional<Charges> chargesOf(Verdict verdict) throws IOException, InterruptedException {
        listener.progress("Reading the charges", 0, 0);
        Trial alone = trial.with(List.of(verdict.failingDay()));
        Verdict byItself = verdictOn(alone);
        if (!byItself.answers().equals(List.of(verdict.answers().get(verdict.day() - 1)))) {
            summary.add(NO_CHARGES + "when the day is alone, your program "
                    + (byItself.hasRightAnswers() ? "gets it right." : "does not give this answer."));
            return Optional.empty();
        }
        ChargeReader reader = new ChargeReader(judge, generator, alone);
        Optional<Charges> charges = reader.read();
        if (charges.isEmpty()) {
            summary.add(NO_CHARGES + reader.obstacle().words + "."
                    + (reader.obstacle() == ChargeReader.Obstacle.NO_FIT
                            ? ""
                            : " F6 looks for a small failing day, on which they can often be read."));
        }
        return charges;
    }
}
