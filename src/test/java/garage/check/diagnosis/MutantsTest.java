package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.check.CheckOptions;
import garage.check.Notes;
import garage.check.Programs;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.search.TeachingValues;
import garage.check.trial.Charges;
import garage.check.trial.Probe;
import garage.check.trial.Program;
import garage.simulation.Day;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every sentence of a report, checked on mistakes that nobody chose. */
class MutantsTest {
    private static final List<Day> FRESH_DAYS = IntStream.range(0, 300)
            .mapToObj(seed -> Days.random(new Random(seed), 2 + seed % 7, 4 + seed % 40))
            .toList();

    @Test
    void noMutantIsToldAnythingFalse(@TempDir Path folder) throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        Map<String, Integer> leads = new TreeMap<>();
        Set<Object> behaviours = new HashSet<>();
        Set<Object> diagnoses = new HashSet<>();
        for (Mutants.Mutant mutant : Mutants.compile(folder)) {
            Map<Day, Optional<Long>> asked = new ConcurrentHashMap<>();
            Program program = Programs.oneDay(day -> asked.computeIfAbsent(day, mutant::answer)
                    .map(total -> Programs.printed("" + total))
                    .orElseGet(Programs::crashed));
            Report report = Programs.check(program, new Notes(), CheckOptions.USUAL_RUNS);
            asked.keySet().removeAll(Probe.SEVERAL_DAYS.trial.days());
            if (report instanceof Report.Failure failure) {
                assertThat(mutant.change()).as("a correct solution failed").isNotEmpty();
                String outcome = check(mutant, failure, asked);
                counts.merge(outcome, 1, Integer::sum);
                failure.charges().ifPresent(charges -> countLeads(mutant, failure, charges, leads));
                if (!outcome.equals("crash")) {
                    behaviours.add(FRESH_DAYS.stream().map(mutant::answer).toList());
                    diagnoses.add(List.of(
                            failure.smallest().failingDay(), failure.charges().map(Charges::spacesByCar), outcome));
                }
            } else {
                assertThat(Programs.check(program, new Notes(), 400))
                        .as(mutant.change())
                        .isInstanceOf(Report.Passed.class);
                counts.merge("pass", mutant.change().isEmpty() ? 0 : 1, Integer::sum);
            }
        }
        System.out.println("Mutants: " + counts + "; of the wrong answers, " + behaviours.size()
                + " different behaviours and " + diagnoses.size() + " different diagnoses");
        assertThat(counts).containsKeys("charges", "charges and a mistake", "the same whatever the input", "neither");
        System.out.println("Of the reports with charges, these lead to the first wrong event: " + leads);
        assertThat(leads.get("by the report")).isGreaterThan(leads.get("by the first car that differs"));
    }

    /** The first wrong event is the first at which the mutant's log is not that of the rules. */
    private static void countLeads(
            Mutants.Mutant mutant, Report.Failure failure, Charges charges, Map<String, Integer> leads) {
        Timeline rules = charges.rules();
        List<List<Integer>> log = mutant.run(rules.day()).orElseThrow().log;
        int wrong = IntStream.rangeClosed(1, rules.lastStep())
                .filter(step -> !log.stream()
                        .filter(entry -> entry.get(0) == step)
                        .toList()
                        .equals(rules.movements(step).stream()
                                .filter(move -> move.action() == Movement.Action.PARK)
                                .map(move -> List.of(step, move.car(), move.space()))
                                .toList()))
                .findFirst()
                .orElse(0);
        leads.merge("in all", 1, Integer::sum);
        leads.merge("by the report", failure.step() == wrong ? 1 : 0, Integer::sum);
        leads.merge(
                "by the first car that differs",
                rules.visit(charges.differingCars().get(0)).parking() == wrong ? 1 : 0,
                Integer::sum);
    }

    private static String check(Mutants.Mutant mutant, Report.Failure failure, Map<Day, Optional<Long>> asked) {
        Day day = failure.smallest().failingDay();
        String text = ReportText.of(failure, 1);
        Optional<Long> answer = mutant.answer(day);
        assertThat(text)
                .as(mutant.change())
                .contains("expected " + Programs.revenue(day) + ", your program "
                        + answer.map(total -> "printed " + total + ".").orElse("ended"));
        assertThat(answer).isNotEqualTo(Optional.of(Programs.revenue(day)));
        checkEqualValues(mutant, day, text);
        if (answer.isEmpty()) {
            return "crash";
        }
        if (text.contains("whatever the input")) {
            assertThat(FRESH_DAYS)
                    .as(mutant.change())
                    .allMatch(fresh -> mutant.answer(fresh).equals(answer));
            return "the same whatever the input";
        }
        List<Day> withoutQueue = asked.keySet().stream()
                .filter(each -> new Timeline(each).longestQueueStep() == 0)
                .toList();
        assertThat(text)
                .as(mutant.change())
                .contains(
                        withoutQueue.stream()
                                        .allMatch(
                                                each -> mutant.answer(each).equals(Optional.of(Programs.revenue(each))))
                                ? "right on all " + withoutQueue.size() + " tests in which nobody waits"
                                : "also fails when nobody waits");
        failure.charges().ifPresent(charges -> checkCharges(mutant, charges, text));
        boolean isNamed = text.contains("behaves as if") || text.contains("More than one known mistake");
        if (isNamed) {
            checkMistakes(mutant, text);
        }
        return failure.charges().isPresent()
                ? "charges" + (isNamed ? " and a mistake" : "")
                : isNamed ? "a mistake" : "neither";
    }

    private static void checkCharges(Mutants.Mutant mutant, Charges charges, String text) {
        Timeline rules = charges.rules();
        Mutants.Solution run = mutant.run(rules.day()).orElseThrow();
        run.charged.forEach(Collections::sort);
        assertThat(run.onlyFees).as(mutant.change()).isTrue();
        assertThat(charges.spacesByCar()).as(mutant.change()).isEqualTo(run.charged);
        int[] cars = rules.day().arrivals();
        OptionalInt missing = Arrays.stream(cars)
                .filter(car ->
                        !run.charged.get(car - 1).contains(rules.visit(car).space()))
                .findFirst();
        int first = missing.orElseGet(() -> Arrays.stream(cars)
                .filter(car -> run.charged.get(car - 1).size() > 1)
                .findFirst()
                .orElseThrow());
        assertThat(text)
                .containsPattern((missing.isPresent()
                                ? "not charged for its right space"
                                : "No right fee is missing. The first car with an extra fee")
                        + " is car " + first + ". By the rules, it .* at event "
                        + rules.visit(first).parking() + "\\b");
    }

    /** The mistake must predict the mutant on days that the check never saw. */
    private static void checkMistakes(Mutants.Mutant mutant, String text) {
        assertThat(Arrays.stream(Mistake.values())
                        .filter(mistake -> text.contains(mistake.description))
                        .flatMap(mistake -> Arrays.stream(MistakenAttendant.UnparkedDeparture.values())
                                .map(habit -> FRESH_DAYS.stream()
                                        .filter(day -> mutant.answer(day)
                                                .filter(total -> total
                                                        != mistake.attendant(day, habit)
                                                                .work())
                                                .isPresent())
                                        .count())))
                .as(mutant.change() + "\n" + text)
                .contains(0L);
    }

    private static void checkEqualValues(Mutants.Mutant mutant, Day day, String text) {
        for (TeachingValues kind : TeachingValues.values()) {
            if (text.contains(kind == TeachingValues.RATES ? "the same rate" : "weigh the same")) {
                int[] values = kind.of(day);
                assertThat(Arrays.stream(values).distinct().count()).isLessThan(values.length);
                Day apart = kind.put(
                        IntStream.range(0, values.length)
                                .map(i -> values[i] * 10 + i)
                                .toArray(),
                        day);
                assertThat(mutant.answer(apart))
                        .as(mutant.change() + "\n" + text)
                        .contains(Programs.revenue(apart));
            }
        }
    }
}
