package garage.check;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Program;
import garage.input.Sample;
import garage.input.strict.StrictText;
import garage.simulation.Attendant;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SingleRunTest {
    /** Three cars in two spaces, with values far enough apart to read charges. */
    private static final Day QUEUE =
            new Day(new int[] {5, 3}, new int[] {1000, 700, 1200}, new int[] {1, 2, 3, -2, -1, -3});

    private static final Day ONE_CAR = new Day(new int[] {7}, new int[] {300}, new int[] {1, -1});

    private static long neverChargingWhoWaited(Day day) {
        return new Attendant(day) {
            @Override
            protected long fee(int car, int space, boolean waited) {
                return waited ? 0 : day.fee(car, space);
            }
        }.work();
    }

    private static Report run(Program program, int day, Day... days) throws IOException, InterruptedException {
        CheckOptions options = new CheckOptions(0, 1, Duration.ofSeconds(2), Optional.empty(), false);
        return new SingleRun(
                        program, options, new OwnInput("day.in", List.of(days), day), new Notes(), TestComputer.STILL)
                .run();
    }

    @Test
    void theDayIsNotShrunkAndItsReportHasNoSeed() throws Exception {
        Report report = run(Programs.answering(SingleRunTest::neverChargingWhoWaited), 2, ONE_CAR, QUEUE);
        assertThat(ReportText.of(report, 1))
                .startsWith("Wrong answer on day 2 of day.in.")
                .contains(
                        StrictText.of(QUEUE),
                        "expected 10700, your program printed 7100",
                        "Car 3: by the rules space 2 ($3,600); your program: not charged.")
                .doesNotContainIgnoringCase("smallest", "seed", "behaves as if", "--save");
    }

    @Test
    void aRightAnswerIsNoPass() throws Exception {
        Report report = run(Programs.answering(SingleRunTest::neverChargingWhoWaited), 1, ONE_CAR, QUEUE);
        assertThat(report.failure()).isEmpty();
        assertThat(ReportText.of(report, 1))
                .startsWith("Right on day 1 of day.in. No test was run.")
                .doesNotContain("Passed");
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 12800", "2, 2, 12800", "3, 3, 14900"})
    void aTotalThatCarriesOverShowsOnTheDayInTheLotOrElseOnTheFirstWrongOne(int shown, int reported, long answer)
            throws Exception {
        Program neverReset = Programs.severalDays(days -> {
            AtomicLong total = new AtomicLong();
            return Programs.printed(Programs.lines("#K R/", days, day -> total.addAndGet(Programs.revenue(day))));
        });
        Report.Failure failure =
                run(neverReset, shown, ONE_CAR, QUEUE, ONE_CAR).failure().orElseThrow();
        assertThat(failure.smallest().day()).isEqualTo(reported);
        assertThat(failure.smallest().comparison()).contains("#" + reported + " ", " " + answer);
        assertThat(failure.summary())
                .singleElement()
                .asString()
                .endsWith("when the day is alone, your program gets it right.");
    }

    static Stream<Arguments> daysWithoutCharges() {
        return Stream.of(
                Arguments.of(Sample.LARGEST_SIZE.day(), "it is too large. F6 looks for a small failing day"),
                Arguments.of(QUEUE, "do not show a weight times a rate"));
    }

    @ParameterizedTest
    @MethodSource("daysWithoutCharges")
    void oneLineSaysWhyTheChargesCannotBeRead(Day day, String reason) throws Exception {
        Report.Failure failure = run(Programs.answering(each -> Programs.revenue(each) + 1), 1, day)
                .failure()
                .orElseThrow();
        assertThat(failure.charges()).isEmpty();
        assertThat(failure.summary()).singleElement().asString().contains(reason);
    }

    @Test
    void anAnswerThatIsWrongOnlyForTheseValuesPointsToF6() throws Exception {
        Program program = Programs.answering(day -> Programs.revenue(day) + (day.equals(QUEUE) ? 1 : 0));
        assertThat(run(program, 1, QUEUE).summary())
                .singleElement()
                .asString()
                .contains("with other rates and weights", "F6");
    }

    @Test
    void aRightRevenueAfterDebugLinesIsCalledRight() throws Exception {
        Program program = Programs.oneDay(day -> Programs.printed("car 1\n" + Programs.revenue(day) + "\n"));
        assertThat(ReportText.of(run(program, 1, QUEUE), 1))
                .startsWith("Wrong output format")
                .contains("The logic is right on this input");
    }

    @Test
    void aDayAboveTheLimitsRunsAndIsCalledThat() throws Exception {
        Day heavy = new Day(new int[] {7}, new int[] {10_001}, new int[] {1, -1});
        assertThat(ReportText.of(run(Programs.answering(Programs::revenue), 1, heavy), 1))
                .contains("above the contest's limits", "printed \"70007\"");
    }

    @Test
    void aCrashOnOneOfSeveralDaysIsNotPutOnTheDayInTheLot() throws Exception {
        Program program = Programs.severalDays(days -> days.contains(QUEUE)
                ? Programs.crashed()
                : Programs.printed(Programs.lines("#K R/", days, Programs::revenue)));
        assertThat(ReportText.of(run(program, 1, ONE_CAR, QUEUE), 1)).startsWith("Crash on day.in.");
    }
}
