package garage.generate;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.input.SourceText;
import garage.input.strict.StrictCheck;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DayGeneratorTest {
    private static IntStream steps(Timeline timeline) {
        return IntStream.rangeClosed(1, timeline.lastStep());
    }

    @Property(tries = 300, seed = "11")
    void everyDayIsStrictlyValidAndKeepsToItsPattern(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 100) int spaces,
            @ForAll @IntRange(min = 1, max = 400) int cars,
            @ForAll Traffic traffic)
            throws Exception {
        Day day = new DayGenerator(seed).day(spaces, cars, traffic);
        StrictCheck.check(SourceText.of(StrictText.of(day)).open());
        assertThat(List.of(day.spaces(), day.cars())).containsExactly(spaces, cars);
        if (traffic == Traffic.NO_WAIT) {
            assertThat(new Timeline(day).longestQueueStep()).isZero();
        } else if (traffic == Traffic.RUSH) {
            assertThat(Arrays.stream(day.events()).limit(cars)).allMatch(event -> event > 0);
        }
    }

    @Property(tries = 100, seed = "12")
    void wavesClearTheQueueAgainAndAgain(@ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int spaces) {
        Timeline day = new Timeline(new DayGenerator(seed).day(spaces, spaces + 24, Traffic.WAVES));
        assertThat(steps(day).filter(step -> day.waiting(step) == 0 && day.waiting(step - 1) > 0))
                .hasSizeGreaterThan(2);
    }

    /** Seeds are noted down and shared, so the day of a seed is part of the output format. */
    @Test
    void aSeedAlwaysGivesTheSameDay() {
        assertThat(new DayGenerator(1).day(2, 4, Traffic.RANDOM))
                .isEqualTo(Days.day("41 25 / 816 8259 5037 8486 / 2 4 1 3 -2 -1 -3 -4"));
    }
}
