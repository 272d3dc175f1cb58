package garage.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.input.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimelineTest {
    @Property(tries = 400, seed = "2009")
    void everyStepInAnyOrderMatchesTheNaiveGarage(@ForAll long seed) {
        Random random = new Random(seed);
        Day day = Days.random(random, random.nextBoolean() ? 5 : 70, 90);
        Timeline timeline = new Timeline(day);
        List<Integer> steps =
                new ArrayList<>(IntStream.rangeClosed(0, day.steps()).boxed().toList());
        Collections.shuffle(steps, random);
        for (int step : steps) {
            NaiveGarage naive = new NaiveGarage(day, step);
            assertThat(IntStream.rangeClosed(1, day.spaces())
                            .map(space -> timeline.occupant(step, space))
                            .toArray())
                    .isEqualTo(naive.spaces);
            assertThat(IntStream.rangeClosed(1, timeline.waiting(step))
                            .mapToObj(place -> timeline.waitingCar(step, place))
                            .toList())
                    .isEqualTo(naive.queue);
            assertThat(timeline.revenue(step)).isEqualTo(naive.revenue);
            assertThat(timeline.taken(step))
                    .isEqualTo(
                            Arrays.stream(naive.spaces).filter(car -> car > 0).count());
            assertThat(timeline.nextSpace(step)).isEqualTo(naive.find(0));
            assertThat(timeline.movements(step)).isEqualTo(naive.lastMovements);
        }
        assertThat(new Attendant(day).work()).isEqualTo(new NaiveGarage(day, day.steps()).revenue);
    }

    @Test
    void firstWaitingCarTakesTheFreedSpace() {
        Timeline timeline = new Timeline(Sample.STATEMENT_2.day());
        assertThat(timeline.visit(2)).isEqualTo(new Visit(2, 3, 5, 7, 2, 1000));
        assertThat(timeline.visit(2).eventsWaited()).isEqualTo(2);
        assertThat(timeline.carsServed(timeline.lastStep(), 1)).isEqualTo(2);
        assertThat(timeline.revenueOfSpace(timeline.lastStep(), 1)).isEqualTo(15_000);
    }

    @Test
    void theLargestRevenueIsExact() {
        int[] rates = new int[1000];
        int[] weights = new int[1_000_000];
        Arrays.fill(rates, 1_000_000);
        Arrays.fill(weights, 1_000_000);
        Day day = new Day(rates, weights, Days.rush(1000, 1_000_000, 2).events());
        assertThat(new Timeline(day).finalRevenue()).isEqualTo(1_000_000_000_000_000_000L);
    }
}
