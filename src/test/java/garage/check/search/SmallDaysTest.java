package garage.check.search;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.SourceText;
import garage.input.strict.StrictCheck;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import org.junit.jupiter.api.Test;

class SmallDaysTest {
    @Test
    void thereAre219AllValidAndAllDifferent() throws Exception {
        assertThat(SmallDays.ALL).hasSize(219).doesNotHaveDuplicates();
        for (Day day : SmallDays.ALL) {
            StrictCheck.check(SourceText.of(StrictText.of(day)).open());
            assertThat(day.arrivals()).isSorted();
            assertThat(day.rates()).doesNotHaveDuplicates();
            assertThat(day.weights()).doesNotHaveDuplicates();
        }
    }
}
