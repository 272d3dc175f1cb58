package garage.check;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.search.InputLayout;
import garage.check.search.Judge;
import garage.check.trial.Printed;
import garage.check.trial.Probe;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Verdict;
import garage.input.strict.StrictText;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is kept and quoted of a program's output. */
class PrintedTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 6, 9, 10, 11, 12, 40})
    void extraTextIsQuotedOnceAndWholeUpToTenLines(int count) {
        List<String> extra = IntStream.range(0, count)
                .mapToObj(line -> "debug " + "x".repeat(line + 1))
                .toList();
        String report = Programs.report(Programs.oneDay(
                day -> Programs.printed(String.join("\n", extra) + "\n" + Programs.revenue(day) + "\n")));
        List<String> quoted = report.lines()
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .toList();
        assertThat(quoted).doesNotHaveDuplicates();
        assertThat(report.contains("ends with")).isEqualTo(count > 10);
        if (count <= 10) {
            assertThat(quoted).isEqualTo(extra);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"R/", "total R/", "1R/", "none/"})
    void theStreamsOfAReportAreThoseOfItsOwnDay(String pattern) {
        Report report = Programs.check(
                Programs.oneDay(day -> new Run(
                        Run.Ending.EXITED,
                        7,
                        Programs.lines(pattern, List.of(day), Programs::revenue),
                        StrictText.of(day),
                        Duration.ZERO)),
                new Notes(),
                20);
        Verdict shown = report.verdict().orElseThrow();
        assertThat(shown.run().streams().orElseThrow().errors().start())
                .isEqualTo(shown.trial().input());
    }

    @Test
    void theJudgeRemembersNoStreamsAndGetsThemAgainForTheRunThatIsShown() throws Exception {
        Program program = Programs.answering(day -> 1);
        InputLayout layout = InputLayout.find(program, Duration.ofSeconds(2), false, TestComputer.STILL);
        try (Judge judge = new Judge(program, layout, Duration.ofSeconds(2), TestComputer.STILL)) {
            judge.firstFailure(Stream.of(Probe.ONE_DAY.trial));
            Verdict remembered = judge.verdicts().get(0);
            assertThat(remembered.run().streams()).isEmpty();
            assertThat(judge.withStreams(remembered)
                            .run()
                            .streams()
                            .orElseThrow()
                            .output())
                    .isEqualTo(Printed.whole("1\n"));
        }
    }
}
