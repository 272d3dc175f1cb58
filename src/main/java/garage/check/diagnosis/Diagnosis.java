package garage.check.diagnosis;

import garage.check.search.Judge;
import garage.check.trial.Charges;
import garage.check.trial.CheckListener;
import garage.check.trial.Finding;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what the answers show about a failure. */
public final class Diagnosis {
    private static final int NO_WAIT_PROBES = 6;

    /** {@code step} is the step of the failing day at which to look, or 0. */
    public record Result(Optional<Charges> charges, List<Finding> findings, int step) {}

    private final Judge judge;
    private final CheckListener listener;
    private final DayGenerator generator;

    public Diagnosis(Judge judge, CheckListener listener, DayGenerator generator) {
        this.judge = judge;
        this.listener = listener;
        this.generator = generator;
    }

    public Result explain(Verdict failure) throws IOException, InterruptedException {
        boolean isWrongAnswer = failure.kind() == Verdict.Kind.WRONG_ANSWER;
        if ((isWrongAnswer || failure.kind() == Verdict.Kind.CRASH) && failsOnlyTogether(failure.trial())) {
            String cause =
                    isWrongAnswer && failure.day() > 1 ? ", so it keeps something from one day to the next." : ".";
            return new Result(
                    Optional.empty(),
                    List.of(new Finding("Your program gets each of these days right on its own" + cause)),
                    0);
        }
        return isWrongAnswer ? explainAnswer(failure) : new Result(Optional.empty(), List.of(), 0);
    }

    private boolean failsOnlyTogether(Trial trial) throws IOException, InterruptedException {
        return trial.days().size() > 1
                && judge.first(
                                trial.days().stream().map(day -> trial.with(List.of(day))),
                                verdict -> !verdict.isCorrect())
                        .isEmpty();
    }

    private Result explainAnswer(Verdict failure) throws IOException, InterruptedException {
        listener.progress("Reading the charges", 0, 0);
        Optional<Charges> charges = failure.trial().days().size() == 1
                ? new ChargeReader(judge, generator, failure.trial()).read()
                : Optional.empty();
        String withoutQueue = onDaysWithoutAQueue(failure.trial());
        KnownMistakes.Result known = new KnownMistakes(judge, listener, generator).explain(failure);

        Optional<FirstDifference> pointer =
                charges.map(Diagnosis::firstDifference).or(known::pointer);
        List<Finding> findings = new ArrayList<>();
        pointer.ifPresent(found -> findings.add(new Finding(found.text())));
        findings.add(new Finding(withoutQueue));
        // Beside the charges, that no mistake fits is no news.
        if (charges.isEmpty() || !known.noneFits()) {
            findings.add(new Finding(known.text()));
        }
        return new Result(charges, findings, pointer.map(FirstDifference::step).orElse(0));
    }

    private static FirstDifference firstDifference(Charges charges) {
        List<Visit> visits =
                charges.differingCars().stream().map(charges.rules()::visit).toList();
        Visit first = visits.get(0);
        // A car that has its right charge and an extra one has often taken that from another car.
        String also = visits.stream()
                .filter(visit -> !charges.spaces(visit.car()).contains(visit.space()))
                .findFirst()
                .filter(visit -> !visit.equals(first))
                .map(visit -> "\nLook also at " + parking(visit, charges.rules()))
                .orElse("");
        return new FirstDifference(first.parking(), "Look at " + parking(first, charges.rules()) + also);
    }

    private static String parking(Visit visit, Timeline rules) {
        String rule = visit.eventsWaited() == 0
                ? "car " + visit.car() + " arrives and takes space " + visit.space() + ", the lowest-numbered free one."
                : "car " + -rules.day().event(visit.parking()) + " leaves space " + visit.space() + ", and car "
                        + visit.car() + ", the first in the queue, takes it.";
        return "event " + visit.parking() + ". By the rules, " + rule;
    }

    private String onDaysWithoutAQueue(Trial failing) throws IOException, InterruptedException {
        if (withoutQueue().allMatch(Verdict::isCorrect)) {
            judge.first(
                    IntStream.rangeClosed(1, NO_WAIT_PROBES)
                            .mapToObj(number -> failing.with(List.of(noWaitDay(number)))),
                    verdict -> !verdict.isCorrect());
        }
        List<Verdict> tried = withoutQueue().toList();
        return tried.stream().allMatch(Verdict::isCorrect)
                ? "Your program was right on all " + tried.size()
                        + " tests in which nobody waits (the statement's 40-point group)."
                : "Your program also fails when nobody waits (the statement's 40-point group).";
    }

    /** From a few cars up to the contest's limits. */
    private Day noWaitDay(int number) {
        double share = (double) number / NO_WAIT_PROBES;
        return generator.day(
                (int) Math.round(2 * Math.pow(Limits.CONTEST.spaces() / 2.0, share)),
                (int) Math.round(4 * Math.pow(Limits.CONTEST.cars() / 4.0, share)),
                Traffic.NO_WAIT);
    }

    private Stream<Verdict> withoutQueue() {
        return judge.verdicts().stream()
                .filter(verdict ->
                        verdict.trial().days().stream().allMatch(day -> new Timeline(day).longestQueueStep() == 0));
    }
}
