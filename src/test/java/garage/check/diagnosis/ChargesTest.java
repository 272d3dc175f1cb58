package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.Notes;
import garage.check.Programs;
import garage.check.Report;
import garage.check.trial.Program;
import garage.simulation.Day;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChargesTest {
    private static Program mistaken(Mistake mistake) {
        return Programs.answering(
                day -> mistake.attendant(day, MistakenAttendant.UnparkedDeparture.FREES_THE_FIRST_SPACE)
                        .work());
    }

    private static List<String> carLines(String report) {
        return report.lines().filter(line -> line.matches("Car \\d+: .*")).toList();
    }

    @Test
    void eachCarThatDiffersHasALineAndNoOtherHas() {
        String report = Programs.report(mistaken(Mistake.LEAVER_CHARGED));
        assertThat(carLines(report))
                .containsExactly(
                        "Car 1: by the rules space 1 ($5,000); your program: space 1 ($5,000) counted 2 times.",
                        "Car 2: by the rules space 1 ($3,500); your program: not charged.");
        assertThat(report)
                .contains(
                        "The first car that is not charged for its right space is car 2.",
                        "it waits until car 1 leaves at event 3, and then takes space 1.")
                .containsPattern("right on all \\d+ tests in which nobody waits");
    }

    @Test
    void aProgramThatLooksAtTheValuesIsReadToo() {
        String report = Programs.report(mistaken(Mistake.CHEAPEST_SPACE));
        assertThat(carLines(report))
                .containsExactly("Car 1: by the rules space 1 ($5,000); your program: space 2 ($3,000).");
        assertThat(report).contains("also fails when nobody waits");
    }

    @Test
    void chargesThatFreshValuesDoNotConfirmAreNotShown() {
        // Raising a weight or a rate by 1 cannot show this.
        String report = Programs.report(Programs.answering(
                day -> day.topWeight() < 1300 && day.cars() == 2 ? day.fee(1, 1) : Programs.revenue(day)));
        assertThat(carLines(report)).isEmpty();
        assertThat(report).contains("The right fees are", "car 2 in space 1 ($3,500)");
    }

    @Test
    void aFailureThatNeedsEqualWeightsKeepsOnlyThose() {
        Report.Failure failure = Programs.check(mistaken(Mistake.CARS_BY_WEIGHT), new Notes(), 200)
                .failure()
                .orElseThrow();
        Day day = failure.smallest().failingDay();
        assertThat(failure.charges()).isEmpty();
        assertThat(failure.summary())
                .contains("Cars 1 and 2 weigh the same. The answer to this day is right when they differ.");
        assertThat(day.rates()).doesNotHaveDuplicates();
        assertThat(day.weight(1)).isEqualTo(day.weight(2));
        assertThat(Arrays.stream(day.weights()).distinct())
                .hasSize(day.cars() - 1)
                .allMatch(weight -> weight % 100 == 0);
    }

    @Test
    void aFailureThatNeedsManySpacesIsStillRead() {
        String report = Programs.report(Programs.answering(
                day -> day.spaces() > 25 ? Programs.revenue(day) - day.fee(day.event(1), 1) : Programs.revenue(day)));
        assertThat(report).contains("found has 26 spaces and 1 car");
        assertThat(carLines(report))
                .containsExactly("Car 1: by the rules space 1 ($5,000); your program: not charged.");
    }
}
