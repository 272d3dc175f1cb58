package garage.check;

import static garage.check.Programs.crashed;
import static garage.check.Programs.lines;
import static garage.check.Programs.oneDay;
import static garage.check.Programs.printed;
import static garage.check.Programs.report;
import static garage.check.Programs.revenue;
import static garage.check.Programs.severalDays;
import static garage.check.Programs.timedOut;
import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.simulation.Day;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InvestigationTest {
    private static long wrongWithThreeCars(Day day) {
        return revenue(day) + (day.cars() >= 3 ? 1 : 0);
    }

    @Test
    void aCorrectProgramPassesInEitherLayoutAndOnlySeveralDaysGetANotice() {
        Notes notes = new Notes();
        assertThat(Programs.check(oneDay(day -> printed("  " + revenue(day) + "\r\n\n")), notes, 200)
                        .passed())
                .isEqualTo(219);
        assertThat(notes.told).isEmpty();
        assertThat(Programs.check(severalDays(days -> printed(lines("#K R/", days, Programs::revenue))), notes, 200)
                        .passed())
                .isEqualTo(219);
        assertThat(notes.told).singleElement().asString().contains("several days", "#1 5300");
    }

    @Test
    void theLayoutIsFoundForAProgramThatGetsNoDayRight() {
        assertThat(report(severalDays(days -> printed(lines("#K R/", days, day -> 0)))))
                .contains("printed #1 0");
        assertThat(report(severalDays(days -> crashed()))).contains("expected #1 ");
        assertThat(report(oneDay(day -> crashed()))).doesNotContain("#1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            event 1 7/event 2 9/R/      | remove this output      | event 1 7
            R/took 0 ms/                | remove this output      | took 0 ms
            N: M: Total: R for 1 day    | remove this output      | N: M: Total:
            4/5/R/                      | remove this output      | 4
            R/4/5/                      | remove this output      | 5
            R.0/                        | plain digits            | .0
            """)
    void theAnswerIsFoundAmongOtherOutput(String pattern, String advice, String shown) {
        assertThat(report(oneDay(day -> printed(lines(pattern, List.of(day), Programs::revenue)))))
                .startsWith("Wrong output format on test 1")
                .contains("The logic is right; ", advice, shown, "all 219 tests");
        assertThat(report(oneDay(day -> printed(lines(pattern, List.of(day), InvestigationTest::wrongWithThreeCars)))))
                .startsWith("Wrong answer")
                .contains("and 3 cars", "The output format is wrong too", advice)
                .doesNotContain("logic is right");
    }

    @ParameterizedTest
    @ValueSource(strings = {"#K R", "#J R/", "#1 R/", "#KR/", "R/", "Case #K: R/", "Case K: R/", "queue 3/#K R/"})
    void wronglyNumberedDaysAreAMatterOfFormatAlone(String pattern) {
        assertThat(report(severalDays(days -> printed(lines(pattern, days, Programs::revenue)))))
                .startsWith("Wrong output format")
                .contains("The logic is right; ")
                .doesNotContain("from one day to the next");
    }

    @ParameterizedTest
    @CsvSource({"'',printed nothing", "no idea 3 4,no idea"})
    void outputWithNoAnswerSaysNothingAboutTheLogic(String output, String shown) {
        assertThat(report(oneDay(day -> printed(output))))
                .startsWith("Wrong output format")
                .contains(shown)
                .doesNotContain("logic", "mistake");
    }

    @Test
    void debugOutputThatDrownsALargeDayDoesNotHideTheLogic() {
        Run flood = new Run(Run.Ending.FLOODED, 137, "lot", "");
        assertThat(report(oneDay(day -> day.cars() > 1000 ? flood : printed("lot\n" + revenue(day)))))
                .contains("The logic is right", "too much to read");
        assertThat(report(oneDay(day -> flood))).startsWith("Too much output").contains("more than 16 MiB");
    }

    @Test
    void aCrashGivesItsSignalInWords() {
        assertThat(report(oneDay(day -> day.cars() > 3 ? crashed() : printed("" + revenue(day)))))
                .startsWith("Crash")
                .contains("segmentation fault", "and 4 cars")
                .doesNotContain("mistake");
    }

    @Test
    void stateLeftOverBetweenDaysIsNamed() {
        Program keepsItsTotal = severalDays(days -> {
            AtomicLong total = new AtomicLong();
            return printed(lines("#K R/", days, day -> total.addAndGet(revenue(day))));
        });
        assertThat(report(keepsItsTotal)).contains("2 days", "from one day to the next");
    }

    @Test
    void aTimeOutOnSeveralDaysIsNotBlamedOnLeftOverState() {
        assertThat(report(severalDays(
                        days -> days.size() > 2 ? timedOut() : printed(lines("#K R/", days, Programs::revenue)))))
                .startsWith("Time-out")
                .contains("still running after 2 s")
                .doesNotContain("from one day to the next");
    }

    @Test
    void aSlowMachineChangesNoVerdict() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        Program correct = severalDays(days -> printed(lines("#K R/", days, Programs::revenue)));
        assertThat(report((input, limit) -> seen.add(input) ? timedOut() : correct.run(input, limit)))
                .startsWith("Passed all");
    }

    @Test
    void shrinkingBelievesATimeOutOnlyWhenItHappensAgain() {
        Set<Day> seen = ConcurrentHashMap.newKeySet();
        assertThat(report(oneDay(day -> seen.add(day) || day.cars() >= 3 ? timedOut() : printed("" + revenue(day)))))
                .startsWith("Time-out")
                .contains("found has 1 space and 3 cars");
    }
}
