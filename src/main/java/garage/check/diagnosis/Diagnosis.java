package garage.check.diagnosis;

import garage.check.search.Judge;
import garage.check.search.TeachingValues;
import garage.check.trial.Charges;
import garage.check.trial.CheckListener;
import garage.check.trial.Excerpt;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.Sample;
import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says what the answers show about a failure, the simplest thing first. */
public final class Diagnosis {
    private static final int NO_WAIT_DAYS = 6;
    private static final String GROUP = " (the statement's 40-point group).";

    /**
     * What was found.
     *
     * @param summary what goes straight under the verdict
     * @param step the step of the failing day at which to look, or 0
     */
    public record Result(List<String> summary, Optional<Charges> charges, List<String> details, int step) {
        public static Result of(List<String> summary) {
            return new Result(summary, Optional.empty(), List.of(), 0);
        }
    }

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
        if (failure.kind() == Verdict.Kind.TIME_OUT || failure.kind() == Verdict.Kind.FLOOD) {
            return Result.of(List.of());
        }
        Trial trial = failure.trial();
        if (trial.days().size() > 1) {
            return Result.of(explainSeveralDays(failure).stream().toList());
        }
        if (failure.kind() != Verdict.Kind.CRASH && alwaysPrintsTheSame(failure)) {
            return Result.of(List.of((trial.numbered() ? "Given one day, your" : "Your") + " program printed "
                    + Excerpt.quoted(failure.run().output()) + " whatever the input; "
                    + singleDays().count()
                    + " different inputs were tried."));
        }
        List<String> summary = new ArrayList<>();
        for (TeachingValues kind : TeachingValues.values()) {
            EqualValues.explain(judge, trial, kind).ifPresent(summary::add);
        }
        return isWrongAnswer ? explainAnswer(failure, summary) : Result.of(summary);
    }

    /** Where the days' answers cannot be told apart in the output, the format is all that is known to be wrong. */
    private Optional<String> explainSeveralDays(Verdict failure) throws IOException, InterruptedException {
        if (isUnread(failure)
                || judge.firstFailure(failure.trial().eachDayAlone()).isPresent()) {
            return Optional.empty();
        }
        return Optional.of("Your program's answer to each of these days is right when the day is alone"
                + (failure.kind() == Verdict.Kind.WRONG_ANSWER && failure.day() > 1
                        ? ", so something carries over from one day to the next: look for a value that is not reset, or"
                                + " input that is left unread."
                        : "."));
    }

    /** A few inputs are enough if they differ in every way. The samples lack only days with more spaces than cars. */
    private boolean alwaysPrintsTheSame(Verdict failure) throws IOException, InterruptedException {
        String output = failure.run().output();
        Predicate<Verdict> differs = other -> other.run().ending() != Run.Ending.EXITED
                || !other.run().output().equals(output);
        Stream<Trial> varied = Stream.concat(
                        Arrays.stream(Sample.values()).map(Sample::day),
                        Stream.of(1, 50).map(cars -> generator.day(Limits.CONTEST.spaces(), cars, Traffic.RANDOM)))
                .map(day -> failure.trial().with(List.of(day)));
        return output.length() < Verdict.MOST_OUTPUT_KEPT
                && singleDays().noneMatch(differs)
                && judge.first(varied, differs).isEmpty();
    }

    private Stream<Verdict> singleDays() {
        return judge.verdicts().stream()
                .filter(verdict -> verdict.trial().days().size() == 1);
    }

    private Result explainAnswer(Verdict failure, List<String> summary) throws IOException, InterruptedException {
        listener.progress("Reading the charges", 0, 0);
        Optional<Charges> charges = new ChargeReader(judge, generator, failure.trial()).read();
        if (withoutQueue().allMatch(Verdict::hasRightAnswers)) {
            judge.firstFailure(IntStream.rangeClosed(1, NO_WAIT_DAYS)
                    .mapToObj(number -> failure.trial().with(List.of(noWaitDay(number)))));
        }
        KnownMistakes.Result known = new KnownMistakes(judge, listener, generator).explain(failure);

        // No run follows, so what is said here of all runs is true.
        Optional<FirstDifference> difference =
                charges.map(Diagnosis::firstDifference).or(known::difference);
        List<String> details = new ArrayList<>();
        difference.ifPresent(found -> details.add(found.text()));
        if (withoutQueue().allMatch(Verdict::hasRightAnswers)) {
            details.add("Your program's answer was right on all "
                    + withoutQueue().count() + " tests in which nobody waits" + GROUP);
        } else if (withoutQueue().anyMatch(verdict -> !verdict.hasRightAnswers() && !isUnread(verdict))) {
            details.add("Your program also fails when nobody waits" + GROUP);
        }
        if (known.difference().isPresent()) {
            summary.add(0, known.text());
        } else if (!known.noneFits() || (charges.isEmpty() && summary.isEmpty())) {
            details.add(known.text());
        }
        return new Result(
                summary, charges, details, difference.map(FirstDifference::step).orElse(0));
    }

    /** Whether it printed something, and no answer could be read from that. */
    private static boolean isUnread(Verdict verdict) {
        return verdict.kind() == Verdict.Kind.FLOOD
                || (verdict.answers().isEmpty() && verdict.formatError().isPresent());
    }

    private static FirstDifference firstDifference(Charges charges) {
        Visit first = charges.firstToLookAt();
        String lead = charges.lacksItsRightFee(first.car())
                ? "The first car that is not charged for its right space is car "
                : "No right fee is missing. The first car with an extra fee is car ";
        return new FirstDifference(first.parking(), lead + first.car() + ". " + parking(first, charges.rules()));
    }

    private static String parking(Visit visit, Timeline rules) {
        return visit.eventsWaited() == 0
                ? "By the rules, it arrives at event " + visit.parking() + " and takes space " + visit.space()
                        + ", the free space with the lowest number."
                : "By the rules, it waits until car " + -rules.day().event(visit.parking()) + " leaves at event "
                        + visit.parking() + ", and then takes space " + visit.space() + ".";
    }

    /** From a few cars up to the contest's limits. */
    private Day noWaitDay(int number) {
        double share = (double) number / NO_WAIT_DAYS;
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
