package garage.check.search;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.CheckOptions;
import garage.check.Notes;
import garage.check.Programs;
import garage.check.ReportText;
import garage.check.TestComputer;
import garage.check.trial.Program;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShrinkerTest {
    /** Each run takes that long on the test's clock. */
    private static String report(Predicate<Day> crashes, long millisARun) {
        AtomicLong now = new AtomicLong();
        Program program = Programs.oneDay(day -> {
            now.addAndGet(millisARun);
            return crashes.test(day) ? Programs.crashed() : Programs.printed("" + Programs.revenue(day));
        });
        return ReportText.of(
                Programs.check(
                        program,
                        new Notes(),
                        CheckOptions.USUAL_RUNS,
                        new TestComputer(1, () -> Instant.ofEpochMilli(now.get()))),
                1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100 | 1    | 100 spaces and 1 car
            37  | 1    | 37 spaces and 1 car
            1   | 2000 | 1 space and 2,000 cars
            1   | 1001 | 1 space and 1,001 cars
            51  | 101  | 51 spaces and 101 cars
            """)
    void aLimitIsFoundEvenWhenRunsAreSlow(int spaces, int cars, String size) {
        assertThat(report(day -> day.spaces() >= spaces && day.cars() >= cars, 500))
                .contains("found has " + size + (cars > 12 || spaces > 50 ? ";" : ":"));
    }

    @Test
    void aLimitOnTheQueueKeepsOnlyTheCarsThatFillIt() {
        assertThat(report(
                        day -> {
                            Timeline rules = new Timeline(day);
                            return rules.waiting(rules.longestQueueStep()) > 100;
                        },
                        50))
                .contains("found has 1 space and 102 cars")
                .doesNotContain("stopped early");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFailureThatNeedsEqualWeightsTakesFewRunsToShrink(boolean numbered) {
        AtomicLong runs = new AtomicLong();
        ToLongFunction<Day> answer = day -> Programs.revenue(day)
                + (day.spaces() > 1 && day.cars() > 2
                        ? day.cars() - Arrays.stream(day.weights()).distinct().count()
                        : 0);
        Program program = numbered
                ? Programs.severalDays(days -> Programs.printed(Programs.lines("#K R/", days, answer)))
                : Programs.answering(answer);
        String report = Programs.report((input, limit) -> {
            runs.incrementAndGet();
            return program.run(input, limit);
        });
        assertThat(report).contains("on test 63", "found has 2 spaces and 3 cars", "weigh the same");
        assertThat(runs).hasValueLessThan(63 + 50);
    }

    @Test
    void whenTheTimeIsUpTheReportSaysSo() {
        assertThat(report(day -> day.cars() > 1000, Shrinker.MOST_TIME.toMillis()))
                .contains("Shrinking stopped early");
    }
}
