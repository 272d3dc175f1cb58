package garage.check.diagnosis;

import garage.check.CheckListener;
import garage.check.Explanation;
import garage.check.Trial;
import garage.check.Verdict;
import garage.check.search.Judge;
import garage.check.search.TrialPlan;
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
import java.time.Duration;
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

/** Names a mistake only if it alone predicts every answer the program gave, on days picked to prove it wrong too. */
public final class Diagnosis {
    private static final int PROBES = 32;
    private static final int LARGE_PROBE_EVERY = 8;
    private static final int TRIES_A_PROBE = 200;
    private static final Duration BUDGET = Duration.ofSeconds(60);
    private static final Explanation NO_FIT = new Explanation("No known mistake fits all of its answers.", 0);

    private record Suspect(Mistake mistake, MistakenAttendant.UnparkedDeparture stray) {
        long revenue(Day day) {
            return mistake.attendant(day, stray).work();
        }

        boolean predicts(Verdict verdict) {
            List<Day> days = verdict.trial().days();
            if (verdict.answers().isEmpty()) {
                // No answer is in keeping with a mistake only where that leads the program somewhere impossible.
                return days.stream().anyMatch(this::strays);
            }
            return IntStream.range(0, days.size())
                    .allMatch(i -> verdict.answers().get(i).equals(BigInteger.valueOf(revenue(days.get(i)))));
        }

        private boolean strays(Day day) {
            MistakenAttendant attendant = mistake.attendant(day, stray);
            attendant.work();
            return attendant.strayed();
        }
    }

    private final Judge judge;
    private final CheckListener listener;
    private final DayGenerator generator;
    private final List<Suspect> suspects = new ArrayList<>();
    private int probed;

    public Diagnosis(Judge judge, CheckListener listener, DayGenerator generator) {
        this.judge = judge;
        this.listener = listener;
        this.generator = generator;
        for (Mistake mistake : Mistake.values()) {
            Arrays.stream(MistakenAttendant.UnparkedDeparture.values())
                    .forEach(stray -> suspects.add(new Suspect(mistake, stray)));
        }
    }

    public Optional<Explanation> explain(Verdict failure) throws IOException, InterruptedException {
        if (failure.trial().days().size() > 1 && eachDayPassesAlone(failure.trial())) {
            return Optional.of(new Explanation(
                    "Your program gets each of these days right on its own, so it keeps something from one day to the next.",
                    0));
        }
        if (failure.kind() != Verdict.Kind.WRONG_ANSWER) {
            return Optional.empty();
        }
        judge.verdicts().stream()
                .sorted(Comparator.comparingInt(verdict -> verdict.trial().cars()))
                .forEach(this::ruleOut);
        if (!suspects.isEmpty()) {
            judge.first(
                    IntStream.rangeClosed(1, PROBES)
                            .mapToObj(number -> failure.trial().with(List.of(probe(number)))),
                    BUDGET,
                    verdict -> {
                        listener.progress("Testing a diagnosis", ++probed, PROBES);
                        ruleOut(verdict);
                        return suspects.isEmpty();
                    });
        }
        if (probed < PROBES
                || suspects.stream().map(Suspect::mistake).distinct().count() != 1) {
            return Optional.of(NO_FIT);
        }
        return Optional.of(describe(suspects.get(0), failure.trial().days().get(failure.day() - 1)));
    }

    private boolean eachDayPassesAlone(Trial trial) throws IOException, InterruptedException {
        return judge.firstFailure(trial.days().stream().map(day -> trial.with(List.of(day))), () -> {})
                .isEmpty();
    }

    private void ruleOut(Verdict verdict) {
        suspects.removeIf(suspect -> !suspect.predicts(verdict));
    }

    /** A day on which a suspect departs from the rules, so that the program's agreeing with it means something. */
    private Day probe(int number) {
        if (number % LARGE_PROBE_EVERY == 0) {
            return generator.day(
                    Limits.CONTEST.spaces() * number / PROBES, Limits.CONTEST.cars() * number / PROBES, Traffic.WAVES);
        }
        Suspect suspect = suspects.get(number % suspects.size());
        return Stream.generate(() -> TrialPlan.randomDay(generator, 3 + generator.upTo(2 * number)))
                .limit(TRIES_A_PROBE)
                .filter(day -> suspect.revenue(day) != new Attendant(day).work())
                .findFirst()
                .orElseGet(() -> TrialPlan.randomDay(generator, Limits.CONTEST.cars()));
    }

    private Explanation describe(Suspect suspect, Day day) {
        Map<Integer, List<Movement>> mistaken = new HashMap<>();
        suspect.mistake()
                .attendant(day, suspect.stray())
                .work((step, car, action, space, fee) -> mistaken.computeIfAbsent(step, key -> new ArrayList<>())
                        .add(new Movement(step, car, action, space, fee)));
        Timeline right = new Timeline(day);
        int step = IntStream.rangeClosed(1, day.steps())
                .filter(each -> !right.movements(each).equals(mistaken.get(each)))
                .findFirst()
                .orElseThrow();
        long answers = judge.verdicts().stream()
                .filter(verdict -> !verdict.answers().isEmpty())
                .count();
        return new Explanation(
                "Your program behaves as if it " + suspect.mistake().description + ": that predicts all " + answers
                        + " of its answers.\n"
                        + "It first shows at event " + step + ". By the rules, " + tell(right.movements(step))
                        + "; with this mistake, " + tell(mistaken.getOrDefault(step, List.of())) + ".",
                step);
    }

    private static String tell(List<Movement> moves) {
        String told = moves.stream()
                .map(move -> "car " + move.car()
                        + switch (move.action()) {
                            case PARK -> " parks in space " + move.space() + " for $" + Wording.grouped(move.fee());
                            case WAIT -> " waits";
                            case LEAVE -> " leaves space " + move.space();
                        })
                .collect(Collectors.joining(" and "));
        return told.isEmpty() ? "nothing happens" : told;
    }
}
