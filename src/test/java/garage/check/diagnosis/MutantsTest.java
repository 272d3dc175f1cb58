package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.CheckOptions;
import garage.check.Notes;
import garage.check.Programs;
import garage.check.Report;
import garage.check.trial.Program;
import garage.check.trial.Verdict;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The diagnosis, on mistakes that nobody chose. */
class MutantsTest {
    @Test
    void noMutantGetsAFalseLineAndNearlyAllAreExplained(@TempDir Path folder) throws Exception {
        Map<String, Integer> counts = new TreeMap<>();
        for (Mutants.Mutant mutant : Mutants.compile(folder)) {
            Program program = Programs.oneDay(day -> mutant.run(day)
                    .map(done -> Programs.printed("" + done.total))
                    .orElseGet(Programs::crashed));
            Report report = Programs.check(program, new Notes(), CheckOptions.USUAL_RUNS);
            if (mutant.change().isEmpty()) {
                assertThat(report.failure()).isEmpty();
            } else {
                counts.merge(
                        report.failure().map(failure -> judge(mutant, failure)).orElse("pass"), 1, Integer::sum);
            }
        }
        System.out.println("Mutants: " + counts);
        int explained = counts.getOrDefault("true charges", 0) + counts.getOrDefault("named mistake", 0);
        int wrong = explained + counts.getOrDefault("unexplained", 0);
        assertThat(wrong).isGreaterThanOrEqualTo(100);
        assertThat(100.0 * explained / wrong).isGreaterThanOrEqualTo(95);
    }

    private static String judge(Mutants.Mutant mutant, Report.Failure failure) {
        if (failure.smallest().kind() != Verdict.Kind.WRONG_ANSWER) {
            return "crash";
        }
        if (failure.charges().isEmpty()) {
            return failure.findings().stream()
                            .anyMatch(finding -> finding.text().contains("behaves as if"))
                    ? "named mistake"
                    : "unexplained";
        }
        List<List<Integer>> logged = mutant.run(failure.smallest().failingDay()).orElseThrow().charged;
        logged.forEach(Collections::sort);
        assertThat(failure.charges().get().spacesByCar()).as(mutant.change()).isEqualTo(logged);
        return "true charges";
    }
}
