package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.check.CheckOptions;
import garage.check.Notes;
import garage.check.OwnInput;
import garage.check.Programs;
import garage.check.Report;
import garage.check.SingleRun;
import garage.check.TestComputer;
import garage.check.trial.Charges;
import garage.input.Sample;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Charges on days whose values are equal or close, against what the programs really charged. */
class OwnDayChargesTest {
    /** A mistake, and perhaps a second one on top: the first car to park goes free. */
    private record Logging(Mistake mistake, boolean sparesTheFirst) {
        List<List<Integer>> charged(Day day) {
            List<List<Integer>> spaces = Stream.<List<Integer>>generate(ArrayList::new)
                    .limit(day.cars())
                    .toList();
            mistake.attendant(day, MistakenAttendant.UnparkedDeparture.FREES_THE_FIRST_SPACE)
                    .work((step, car, action, space, fee) -> {
                        int payer = mistake == Mistake.LEAVER_CHARGED ? Math.abs(day.event(step)) : car;
                        if (fee > 0 && !(sparesTheFirst && step == 1)) {
                            spaces.get(payer - 1).add(space);
                        }
                    });
            spaces.forEach(Collections::sort);
            return spaces;
        }

        long answer(Day day) {
            return new Charges(new Timeline(day), charged(day)).total(day);
        }
    }

    private static Optional<Report.Failure> run(Logging program, Day day) throws Exception {
        CheckOptions options = new CheckOptions(0, 1, Duration.ofSeconds(2), Optional.empty(), false);
        return new SingleRun(
                        Programs.answering(program::answer),
                        options,
                        new OwnInput("day.in", List.of(day), 1),
                        new Notes(),
                        TestComputer.STILL)
                .run()
                .failure();
    }

    /** How many wrong answers there were, and how many of them were read. */
    private static int[] readAll(List<Day> days, boolean sparesTheFirst) throws Exception {
        int[] counts = new int[2];
        for (Mistake mistake : Mistake.values()) {
            Logging program = new Logging(mistake, sparesTheFirst);
            for (Day day : days) {
                Optional<Report.Failure> failure = run(program, day);
                counts[0] += failure.isPresent() ? 1 : 0;
                failure.flatMap(Report.Failure::charges).ifPresent(charges -> {
                    assertThat(charges.spacesByCar())
                            .as("%s on %s", program, day)
                            .isEqualTo(program.charged(day));
                    assertThat(failure.get().step())
                            .isEqualTo(charges.firstToLookAt().parking());
                    counts[1]++;
                });
            }
        }
        return counts;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noChargesAreReadFalselyOnDaysWithEqualValues(boolean twoMistakes) throws Exception {
        Random random = new Random(1);
        int[] counts = readAll(
                Stream.generate(() -> Days.alike(Days.random(random, 5, 9)))
                        .limit(Integer.getInteger("charges.days", 100))
                        .toList(),
                twoMistakes);
        assertThat(counts[1]).isGreaterThan(counts[0] / 2);
    }

    @Test
    void mostWrongAnswersToTheSmallSamplesAreRead() throws Exception {
        int[] counts = readAll(
                Stream.of(Sample.values())
                        .map(Sample::day)
                        .filter(day -> day.cars() < 100)
                        .toList(),
                false);
        System.out.println("Of " + counts[0] + " wrong answers to the samples, " + counts[1] + " are read");
        assertThat(counts[1]).isGreaterThan(counts[0] * 4 / 5);
    }
}
