package garage.check;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Finding;
import garage.check.trial.Printed;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.simulation.Day;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlowRunTest {
    @ParameterizedTest
    @CsvSource({
        "1500, 1400, 0, took 1.4 s when it ran alone. That is over the task's limit of 1 s.",
        "1500, 1400, 5000000, to standard error; look for a debug print.",
        "1500, 900, 5000000, ''",
        "1000, 1900, 0, ''"
    })
    void aPassWarnsOnlyOfARunThatIsTooSlowAloneAsWell(int first, int again, long errorBytes, String ending) {
        Set<Day> seen = new HashSet<>();
        Program program = Programs.oneDay(day -> new Run(
                Run.Ending.EXITED,
                0,
                Programs.revenue(day) + "\n",
                "",
                Duration.ofMillis(day.cars() < 2000 ? 10 : seen.add(day) ? first : again),
                Optional.of(new Run.Streams(Printed.whole(""), new Printed("x", errorBytes, "x")))));
        List<Finding> warnings = ((Report.Passed) Programs.check(program, new Notes(), 5)).warnings();
        assertThat(warnings)
                .hasSize(ending.isEmpty() ? 0 : 1)
                .allMatch(warning -> warning.text().endsWith(ending));
    }
}
