package garage.check.search;

import static garage.check.Programs.lines;
import static garage.check.Programs.oneDay;
import static garage.check.Programs.printed;
import static garage.check.Programs.report;
import static garage.check.Programs.revenue;
import static garage.check.Programs.severalDays;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.check.Programs;
import garage.check.trial.Trial;
import garage.simulation.Day;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the patterns, R is the revenue, K the day's number and / a line break. */
class AnswerReaderTest {
    private static long wrongWithThreeCars(Day day) {
        return revenue(day) + (day.cars() >= 3 ? 1 : 0);
    }

    private static String reportOn(String pattern, ToLongFunction<Day> revenue) {
        return report(
                pattern.contains("K") || pattern.contains("#")
                        ? severalDays(days -> printed(lines(pattern, days, revenue)))
                        : oneDay(day -> printed(lines(pattern, List.of(day), revenue))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            event 1 7/event 2 9/R/  | this extra output | event 1 7
            N: M: Total: R dollars  | this extra output | N: M: Total:
            4/5/R/                  | this extra output | 4
            R.0/                    | plain digits      | .0
            '#K event/1/so far: 5/R/' | this extra output | so far: 5
            'car #3/#K R/'          | this extra output | car #3
            """)
    void theLastNumberIsTheAnswer(String pattern, String advice, String shown) {
        assertThat(reportOn(pattern, Programs::revenue))
                .startsWith("Wrong output format on test 1")
                .contains("The logic is right", advice, shown, "all 119 tests");
        assertThat(reportOn(pattern, AnswerReaderTest::wrongWithThreeCars))
                .startsWith("Wrong answer")
                .contains("and 3 cars", "The output format is wrong too", advice)
                .containsPattern("printed 14501(\\.0)? as its last number")
                .doesNotContain("logic is right");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#0 ", "#2 ", "#K0 ", "#0K ", "# K ", "K ", "K# ", "Case K: ", "Case #0: ", "#0/", "Case K:/"})
    void aLabelThatIsNearlyRightIsNeverExtraOutput(String label) {
        for (ToLongFunction<Day> logic : List.<ToLongFunction<Day>>of(Programs::revenue, day -> revenue(day) + 1)) {
            assertThat(report(severalDays(days -> printed(lines(label + "R/", days, logic)))))
                    .contains("Print one line per day")
                    .doesNotContain("extra output");
        }
        assertThat(reportOn("debug/" + label + "R/", Programs::revenue))
                .contains("Print one line per day")
                .containsPattern("to standard error:\n +debug\n\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"R/took 0 ms/", "R/4/5/", "so far R/53/", "R/Answer: 53", "#K R/53/", "so far R/#K 53/"})
    void aRevenueThatIsNotLastIsNeitherRightNorWrong(String pattern) {
        assertThat(reportOn(pattern, Programs::revenue))
                .startsWith("Wrong output format on test 1")
                .contains("in its output, but it is not the last number")
                .doesNotContain("logic", "mistake", "charged");
        assertThat(reportOn(pattern, AnswerReaderTest::wrongWithThreeCars))
                .startsWith("Wrong output format")
                .doesNotContain("logic", "mistake", "charged");
    }

    @Test
    void aFeeThatFollowsTheAnswerIsNotTakenForIt() {
        assertThat(report(oneDay(day -> printed("total " + wrongWithThreeCars(day) + "\nfee " + day.fee(1, 1)))))
                .startsWith("Wrong output format")
                .doesNotContain("as its last number", "logic");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"#K R", "#J R/", "#1 R/", "R/", "Case #K: R/", "Case K: R/", "queue 3/#K R/", "#K:/R/", "K R/"})
    void wronglyNumberedDaysAreAMatterOfFormatAlone(String pattern) {
        assertThat(report(severalDays(days -> printed(lines(pattern, days, Programs::revenue)))))
                .startsWith("Wrong output format")
                .contains("The logic is right")
                .doesNotContain("from one day to the next", "\\n");
    }

    @Test
    void aLabelThatTouchesTheRevenueIsShownAndNotCalledAWrongAnswer() {
        assertThat(reportOn("#KR/", Programs::revenue))
                .startsWith("Wrong output format")
                .contains("The logic is right", "printed \"#15000\"", "a space and the revenue");
    }

    @Test
    void outputWithoutTheRevenueSaysNothingAboutTheLogic() {
        assertThat(report(oneDay(day -> printed("no idea 3 4"))))
                .startsWith("Wrong output format")
                .contains("The right revenue is not in its output, and it is not clear which number is its answer.")
                .doesNotContain("logic", "mistake", "extra");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "undefined/",
                "None",
                "-nan(ind)",
                "Infinity",
                "[object Object]",
                "Total:",
                "#K NaN/",
                "car 1/car 2/Total: NaN/"
            })
    void aValueThatIsNoNumberGetsNoAdviceOnHowToPrintIt(String pattern) {
        assertThat(reportOn(pattern, Programs::revenue))
                .startsWith("No answer")
                .contains(pattern.replaceAll("#K |/$|.*/(?=.)", ""), "The right revenue is not in its output.")
                .doesNotContain("Print", "format", "extra", "logic");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Enter N and M: R/     | Enter N and M:
            $R                    | $
            R/None/               | None
            R/took 0 ms/          | took 0 ms
            '#K R dollars/'       | ' dollars'
            """)
    void theExtraTextIsShownWithoutTheRevenue(String pattern, String extra) {
        assertThat(reportOn(pattern, Programs::revenue))
                .containsPattern("Remove this extra output, or print it to standard error:\n +"
                        + Pattern.quote(extra.strip()) + "\n\n");
    }

    @Test
    void anExcerptComesFromTheInputShown() {
        assertThat(report(oneDay(
                        day -> printed(day.spaces() == 3 ? "debug\n" + revenue(day) : "" + wrongWithThreeCars(day)))))
                .startsWith("Wrong answer")
                .doesNotContain("debug");
    }

    @Test
    void theEleventhDaysTagIsNotTheFirstDaysAnswer() {
        Trial trial = new Trial(Collections.nCopies(11, Days.day("1 / 1 / 1 -1")), true, "");
        assertThat(new AnswerReader()
                        .read(trial, lines("#K R/", trial.days(), Programs::revenue))
                        .values())
                .isEqualTo(trial.rightAnswers());
    }
}
