package garage.check.diagnosis;

import garage.check.search.Judge;
import garage.check.search.TrialPlan;
import garage.check.trial.CheckListener;
import garage.check.trial.Verdict;
import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.Wording;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names a mistake only if it predicts every answer the program gave, also on days picked to prove it wrong. */
final class KnownMistakes {
    private static final int FURTHER_DAYS = 32;
    private static final int LARGE_DAY_EVERY = 8;
    private static final int TRIES_A_DAY = 200;
    private static final int CHOICES_A_DAY = 4;
    /** How many wrong answers to the further days a mistake must predict. */
    private static final int LEAST_EVIDENCE = 8;

    private static final int MOST_TIME_OUTS = 8;

    /** {@code difference} is there if one mistake is named. */
    record Result(String text, boolean noneFits, Optional<FirstDifference> difference) {}

    private record Suspect(Mistake mistake, MistakenAttendant.UnparkedDeparture habit) {
        long revenue(Day day) {
            return mistake.attendant(day, habit).work();
        }

        /** A run with no answer, such as a crash or a time-out, says nothing for or against a mistake. */
        boolean predicts(Verdict verdict) {
            return IntStream.range(0, verdict.answers().size())
                    .allMatch(i -> verdict.answers()
                            .get(i)
                            .equals(BigInteger.valueOf(
                                    revenue(verdict.trial().days().get(i)))));
        }

        /** Whether a car is due to leave before it has parked, which many programs do not survive. */
        boolean strays(Day day) {
            MistakenAttendant attendant = mistake.attendant(day, habit);
            attendant.work();
            return attendant.strayed();
        }
    }

    private final Judge judge;
    private final CheckListener listener;
    private final DayGenerator generator;
    private final List<Suspect> suspects = new ArrayList<>();
    private int tried;
    private int evidence;
    private int timeOuts;

    KnownMistakes(Judge judge, CheckListener listener, DayGenerator generator) {
        this.judge = judge;
        this.listener = listener;
        this.generator = generator;
        for (Mistake mistake : Mistake.values()) {
            Arrays.stream(MistakenAttendant.UnparkedDeparture.values())
                    .forEach(habit -> suspects.add(new Suspect(mistake, habit)));
        }
    }

    Result explain(Verdict failure) throws IOException, InterruptedException {
        judge.verdicts().stream()
                .sorted(Comparator.comparingInt(verdict -> verdict.trial().cars()))
                .forEach(this::ruleOut);
        if (!suspects.isEmpty()) {
            List<Day> days = IntStream.rangeClosed(1, FURTHER_DAYS)
                    .mapToObj(this::exposingDay)
                    .toList();
            judge.firstWithoutReruns(days.stream().map(day -> failure.trial().with(List.of(day))), this::weigh);
        }
        List<String> fitting = suspects.stream()
                .map(suspect -> suspect.mistake().description)
                .distinct()
                .toList();
        if (fitting.isEmpty()) {
            return new Result("No known mistake fits all of its answers.", true, Optional.empty());
        }
        if (evidence < LEAST_EVIDENCE) {
            return say("Too few further runs gave an answer" + (timeOuts > 0 ? " in time" : "")
                    + " to test the known mistakes.");
        }
        if (fitting.size() > 1) {
            return say(fitting.stream()
                    .map("it "::concat)
                    .collect(
                            Collectors.joining("; or ", "More than one known mistake fits all of its answers: ", ".")));
        }
        return describe(suspects.get(0), failure.failingDay());
    }

    private static Result say(String text) {
        return new Result(text, false, Optional.empty());
    }

    /** Says whether to stop. */
    private boolean weigh(Verdict verdict) {
        listener.progress("Testing the known mistakes", ++tried, FURTHER_DAYS);
        evidence += verdict.kind() == Verdict.Kind.WRONG_ANSWER ? 1 : 0;
        timeOuts += verdict.kind() == Verdict.Kind.TIME_OUT ? 1 : 0;
        ruleOut(verdict);
        return suspects.isEmpty() || timeOuts == MOST_TIME_OUTS;
    }

    private void ruleOut(Verdict verdict) {
        suspects.removeIf(suspect -> !suspect.predicts(verdict));
    }

    /** A day on which a suspect departs from the rules, and from the other suspects if it can. */
    private Day exposingDay(int number) {
        if (number % LARGE_DAY_EVERY == 0) {
            return generator.day(
                    Limits.CONTEST.spaces() * number / FURTHER_DAYS,
                    Limits.CONTEST.cars() * number / FURTHER_DAYS,
                    Traffic.WAVES);
        }
        Suspect suspect = suspects.get(number % suspects.size());
        boolean gentle = number % 2 == 1;
        return Stream.generate(() -> TrialPlan.randomDay(generator, 3 + generator.upTo(gentle ? 5 : 2 * number)))
                .limit(TRIES_A_DAY)
                .filter(day -> suspect.revenue(day) != new Attendant(day).work())
                .limit(CHOICES_A_DAY)
                .max(Comparator.comparing((Day day) -> gentle && !suspect.strays(day))
                        .thenComparing(day -> suspects.stream()
                                .map(each -> each.revenue(day))
                                .distinct()
                                .count()))
                .orElseGet(() -> TrialPlan.randomDay(generator, Limits.CONTEST.cars()));
    }

    private Result describe(Suspect suspect, Day day) {
        Map<Integer, List<Movement>> mistaken = new HashMap<>();
        suspect.mistake()
                .attendant(day, suspect.habit())
                .work((step, car, action, space, fee) -> mistaken.computeIfAbsent(step, key -> new ArrayList<>())
                        .add(new Movement(step, car, action, space, fee)));
        Timeline right = new Timeline(day);
        int step = IntStream.rangeClosed(1, day.steps())
                .filter(each -> !right.movements(each).equals(mistaken.get(each)))
                .findFirst()
                .orElseThrow();
        long answers = judge.verdicts().stream()
                .mapToLong(verdict -> verdict.answers().size())
                .sum();
        String text = "Your program behaves as if it " + suspect.mistake().description + ": that predicts all "
                + answers
                + " of its answers.";
        String where = "That mistake first shows at event " + step + ". By the rules, " + tell(right.movements(step))
                + "; with the mistake, " + tell(mistaken.getOrDefault(step, List.of())) + ".";
        return new Result(text, false, Optional.of(new FirstDifference(step, where)));
    }

    private static String tell(List<Movement> moves) {
        String told = moves.stream()
                .map(move -> "car " + move.car()
                        + (move.space() < 1 && move.action() != Movement.Action.WAIT
                                ? " has no space"
                                : switch (move.action()) {
                                    case PARK ->
                                        " parks in space " + move.space() + " for $" + Wording.grouped(move.fee());
                                    case WAIT -> " waits";
                                    case LEAVE -> " leaves space " + move.space();
                                }))
                .collect(Collectors.joining(" and "));
        return told.isEmpty() ? "nothing happens" : told;
    }
}
