package garage.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.Days;
import garage.input.strict.StrictText;
import garage.simulation.Day;
import garage.simulation.Timeline;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnfinishedInputTest {
    /** The day that the editor would show, whole or unfinished. */
    private static Optional<Day> shown(String text) throws IOException {
        try {
            return Optional.of(Input.read(SourceText.of(text).open()).days().get(0));
        } catch (InputError error) {
            return error.unfinished().map(input -> input.days().get(0));
        }
    }

    @Test
    void aDayCutAtAnyEventIsTheWholeDaySoFarAndOffersWhatTheReaderAcceptsNext() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 400; round++) {
            Day day = Days.random(random, 4, 9);
            Day cut = new Day(day.rates(), day.weights(), Arrays.copyOf(day.events(), random.nextInt(day.steps())));
            String text = StrictText.of(cut);
            assertThatThrownBy(() -> Input.read(SourceText.of(text).open())).isInstanceOf(InputError.class);
            assertThat(shown(text)).hasValue(cut);

            Timeline part = new Timeline(cut);
            for (int step = 0; step <= cut.steps(); step++) {
                assertThat(picture(part, step)).as("%s at %d", cut, step).isEqualTo(picture(new Timeline(day), step));
            }
            List<Integer> accepted = new ArrayList<>();
            for (int event = -day.cars() - 1; event <= day.cars() + 1; event++) {
                if (shown(text + event).isPresent()) {
                    accepted.add(event);
                }
            }
            assertThat(IntStream.concat(
                            Arrays.stream(part.carsThatCanArrive()),
                            Arrays.stream(part.carsThatCanLeave()).map(car -> -car)))
                    .as("%s", cut)
                    .containsExactlyInAnyOrderElementsOf(accepted);
        }
    }

    private static List<Object> picture(Timeline day, int step) {
        return List.of(
                IntStream.rangeClosed(1, day.day().spaces())
                        .mapToObj(space -> day.occupant(step, space))
                        .toList(),
                IntStream.rangeClosed(1, day.waiting(step))
                        .mapToObj(place -> day.waitingCar(step, place))
                        .toList(),
                day.revenue(step),
                day.movements(step),
                day.nextSpace(step));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 4/5/2/100/500/1000/2000/1/-1            | true
            Title/2 2/5 2/100 500/1 # more to come    | true
            1/1 2/5/100/500/1                         | true
            2 2/5/2/100                               | false
            2 2/5/2/100/500/1/-                       | false
            2 2/5/2/100/500/1/and so on               | false
            2 2/5/0/100/500/1                         | false
            2 2/5/2/100/2/1/-1/-2                     | false
            2/1 1/5/7/1/-1/1 1/5/7/1                  | false
            """)
    void onlyOneDayWhoseEventsStopEarlyIsUnfinished(String lines, boolean isUnfinished) throws IOException {
        assertThat(shown(lines.replace('/', '\n'))
                        .filter(day -> !day.isFinished())
                        .isPresent())
                .isEqualTo(isUnfinished);
    }
}
