package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.CheckOptions;
import garage.check.Notes;
import garage.check.Programs;
import garage.check.Report;
import garage.check.ReportText;
import garage.simulation.Day;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KnownMistakesTest {
    private static long revenue(Mistake mistake, Day day) {
        return mistake.attendant(day, MistakenAttendant.UnparkedDeparture.IGNORED)
                .work();
    }

    @ParameterizedTest
    @EnumSource
    void eachMistakeIsShrunkAndNamed(Mistake mistake) {
        Report report =
                Programs.check(Programs.answering(day -> revenue(mistake, day)), new Notes(), CheckOptions.USUAL_RUNS);
        assertThat(report.failure().orElseThrow().smallest().trial().cars()).isLessThanOrEqualTo(5);
        assertThat(ReportText.of(report, 1).lines().toList().get(1))
                .contains("behaves as if it " + mistake.description);
    }

    @Test
    void aSecondErrorOnLargeDaysKeepsAMistakeFromBeingNamed() {
        assertThat(Programs.report(
                        Programs.answering(day -> revenue(Mistake.CHEAPEST_SPACE, day) + (day.cars() > 1500 ? 1 : 0))))
                .startsWith("Wrong answer")
                .doesNotContain("behaves as if");
    }

    @Test
    void anUnrelatedTimeOutLeavesTheDiagnosisStanding() {
        assertThat(Programs.report(Programs.oneDay(day -> day.cars() > 1500
                        ? Programs.timedOut()
                        : Programs.printed("" + revenue(Mistake.CHEAPEST_SPACE, day)))))
                .contains("the cheapest free space");
    }

    @Test
    void runningOutOfTimeIsNotReportedAsNoMistakeFitting() {
        assertThat(Programs.report(Programs.oneDay(
                        day -> day.cars() > 4 || day.topRate() > 37 || day.topWeight() % 100 > 0 && day.cars() > 1
                                ? Programs.timedOut()
                                : Programs.printed("" + revenue(Mistake.HIGHEST_SPACE, day)))))
                .contains("gave an answer in time")
                .doesNotContain("No known mistake");
    }
}
