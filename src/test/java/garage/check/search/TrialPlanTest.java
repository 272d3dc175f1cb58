package garage.check.search;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.trial.Trial;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialPlanTest {
    @ParameterizedTest
    @CsvSource({"0,0", "10,6", "100,60", "500,60"})
    void smallDaysAreSixtyPercentOfTheRunsAndAtMostSixty(int runs, int small) {
        List<Trial> trials = new TrialPlan(runs, 1, false, List.of()).trials().toList();
        assertThat(trials).hasSize(19 + runs);
        assertThat(trials)
                .filteredOn(trial -> trial.origin().startsWith("small day"))
                .hasSize(small);
    }

    @Test
    void theSanitizersDaysCrossFewAndManySpacesWithFewAndManyCars() {
        assertThat(new TrialPlan(0, 1, false, List.of())
                        .extremes().stream()
                                .map(trial -> trial.days().get(0))
                                .map(day -> day.spaces() + "x" + day.cars()))
                .contains("1x1", "100x1", "1x2000", "100x2000");
    }

    @Test
    void withSeveralDaysTheFirstTwoInputsHaveOneEach() {
        assertThat(new TrialPlan(10, 1, true, List.of())
                        .trials()
                        .map(trial -> trial.days().size()))
                .startsWith(1, 1, 3);
    }
}
