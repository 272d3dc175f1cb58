package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Movement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MistakeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CHEAPEST_SPACE           | 5 2 / 10 / 1 -1                       | 20
            MOST_EXPENSIVE_SPACE            | 2 5 / 10 / 1 -1                       | 50
            HIGHEST_SPACE            | 2 9 5 / 10 / 1 -1                     | 50
            LAST_FREED_SPACE         | 1 2 4 / 1 10 100 / 1 2 -1 -2 3 -3     | 221
            LONGEST_FREE_SPACE       | 1 2 4 / 1 10 100 / 1 2 -1 -2 3 -3     | 421
            LAST_IN_FIRST_OUT        | 1 2 / 1 1 10 100 / 1 2 3 4 -1 -2 -3 -4 | 123
            QUEUE_BY_NUMBER          | 1 2 / 1 1 10 100 / 1 2 4 3 -1 -2 -3 -4 | 213
            WAITING_NEVER_PARKED     | 1 / 1 10 100 / 1 2 -1 -2 3 -3         | 101
            WAITING_NEVER_CHARGED    | 1 / 1 10 100 / 1 2 -1 3 -2 -3         | 1
            SPACE_NOT_RECORDED       | 1 / 1 10 100 / 1 2 -1 -2 3 -3         | 11
            SPACE_STAYS_FREE         | 1 2 / 1 10 100 1000 / 1 2 3 -1 4 -2 -3 -4 | 1121
            COUNT_NOT_RAISED         | 1 / 1 10 100 / 1 2 -1 3 -2 -3         | 11
            LEAVER_CHARGED           | 1 / 1 10 / 1 2 -1 -2                  | 2
            ONE_PARKS_AT_NEXT_ARRIVAL | 1 2 / 1 1 10 100 / 1 2 3 -1 -2 4 -3 -4 | 13
            ALL_PARK_AT_NEXT_ARRIVAL | 1 / 1 10 / 1 2 -1 -2                  | 1
            WEIGHTS_IN_ARRIVAL_ORDER | 1 2 / 1 10 / 2 1 -1 -2                | 21
            CARS_BY_WEIGHT           | 1 2 / 1 1 10 / 1 2 -2 3 -1 -3         | 13
            ONE_SPACE_A_WEIGHT       | 1 2 / 1 1 10 / 1 2 -1 3 -2 -3         | 23
            ALL_OF_A_WEIGHT_LEAVE    | 1 2 3 / 1 1 10 100 / 1 2 -1 3 4 -2 -3 -4 | 213
            """)
    void eachMistakeGivesItsOwnWrongRevenue(Mistake mistake, String sections, long revenue) {
        Day day = Days.day(sections);
        assertThat(mistake.attendant(day, MistakenAttendant.UnparkedDeparture.IGNORED)
                        .work())
                .isEqualTo(revenue)
                .isNotEqualTo(new Attendant(day).work());
    }

    /** A report tells the first move that differs, so that must not be one which only the model makes. */
    @ParameterizedTest
    @EnumSource(names = "SPACE_NOT_RECORDED", mode = EnumSource.Mode.EXCLUDE)
    void noCarLosesItsSpaceBeforeAnotherMoveHasDiffered(Mistake mistake) {
        Random random = new Random(24);
        for (int i = 0; i < 200; i++) {
            Day day = Days.alike(Days.random(random, 4, 9));
            List<Movement> right = moves(new Attendant(day));
            assertThat(moves(mistake.attendant(day, MistakenAttendant.UnparkedDeparture.IGNORED)).stream()
                            .filter(move -> !right.contains(move))
                            .limit(1))
                    .noneMatch(move -> move.action() == Movement.Action.LEAVE && move.space() < 1);
        }
    }

    private static List<Movement> moves(Attendant attendant) {
        List<Movement> moves = new ArrayList<>();
        attendant.work((step, car, action, space, fee) -> moves.add(new Movement(step, car, action, space, fee)));
        return moves;
    }

    @Property(tries = 200, seed = "14")
    void withNothingOverriddenTheRulesHold(@ForAll long seed) {
        Day day = Days.random(new Random(seed), 6, 30);
        assertThat(new MistakenAttendant(day).work()).isEqualTo(new Attendant(day).work());
    }
}
