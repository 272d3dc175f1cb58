package garage.check.search;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.input.SourceText;
import garage.input.strict.StrictCheck;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SimplificationsTest {
    @Property(tries = 200, seed = "13")
    void everySimplerDayIsValidAndNoneLeadsBack(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        Set<Day> seen = new HashSet<>();
        Day day = Days.random(random, 5, 9);
        while (true) {
            assertThat(seen.add(day)).isTrue();
            Day current = day;
            List<Day> simpler = Simplifications.ALL.stream()
                    .flatMap(way -> way.apply(current).stream())
                    .toList();
            if (simpler.isEmpty()) {
                break;
            }
            day = simpler.get(random.nextInt(simpler.size()));
            StrictCheck.check(SourceText.of(StrictText.of(day)).open());
        }
        assertThat(List.of(day.spaces(), day.cars())).containsExactly(1, 1);
    }
}
