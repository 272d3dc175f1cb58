package garage.check.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.Solutions;
import garage.check.language.InstalledTools;
import garage.input.strict.StrictText;
import garage.simulation.Attendant;
import garage.simulation.Day;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real program with a mistake that is called caught must fail the set. */
class MissedMistakesTest {
    private static final Random RANDOM = new Random(1);
    /** Half have few different values, so that a wrong program is often right by luck. */
    private static final List<Day> DAYS = IntStream.range(0, Integer.getInteger("mistakes.days", 4000))
            .mapToObj(index -> index % 2 == 0 ? Days.random(RANDOM, 4, 9) : Days.alike(Days.random(RANDOM, 4, 9)))
            .toList();

    @TempDir
    Path folder;

    private static List<String> missedBy(List<Day> days) {
        MissedMistakes missed = new MissedMistakes();
        days.forEach(day -> missed.tryOn(day, new Attendant(day).work()));
        return missed.descriptions();
    }

    private List<String> run(String input, String... solution) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                InstalledTools.require("python3"),
                Solutions.FOLDER.resolve(solution[0]).toString()));
        command.addAll(List.of(solution).subList(1, solution.length));
        Path output = folder.resolve("output");
        Process process = new ProcessBuilder(command)
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .redirectOutput(output.toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        return Files.readAllLines(output);
    }

    /** The days that it passes are the strongest set that it does not fail. */
    @ParameterizedTest
    @CsvSource({
        "cheapest, CHEAPEST_SPACE",
        "most-expensive, MOST_EXPENSIVE_SPACE",
        "highest, HIGHEST_SPACE",
        "last-freed, LAST_FREED_SPACE",
        "longest-free, LONGEST_FREE_SPACE",
        "lifo, LAST_IN_FIRST_OUT",
        "by-number, QUEUE_BY_NUMBER",
        "never-parked, WAITING_NEVER_PARKED",
        "never-charged, WAITING_NEVER_CHARGED",
        "not-recorded, SPACE_NOT_RECORDED",
        "stays-free, SPACE_STAYS_FREE",
        "count, COUNT_NOT_RAISED",
        "leaver, LEAVER_CHARGED",
        "late-one, ONE_PARKS_AT_NEXT_ARRIVAL",
        "late-all, ALL_PARK_AT_NEXT_ARRIVAL",
        "arrival-order, WEIGHTS_IN_ARRIVAL_ORDER",
        "weight-search, CARS_BY_WEIGHT",
        "weight-as-key, ONE_SPACE_A_WEIGHT",
        "weight-frees-all, ALL_OF_A_WEIGHT_LEAVE"
    })
    void aProgramGivesTheRevenuesOfAVariantAndTheDaysThatItPassesNeverCatchItsMistake(String name, Mistake mistake)
            throws Exception {
        List<String> answers = run(StrictText.of(DAYS, true), "mistakes.py", name);
        // A car that the program has no record of frees the first space.
        for (int index = 0; index < DAYS.size(); index++) {
            assertThat(mistake.attendant(DAYS.get(index), MistakenAttendant.UnparkedDeparture.FREES_THE_FIRST_SPACE)
                            .work())
                    .as("%s", StrictText.of(DAYS.get(index)).replace('\n', ' '))
                    .isEqualTo(Long.parseLong(answers.get(index)));
        }
        List<Day> passed = IntStream.range(0, DAYS.size())
                .filter(index -> Long.parseLong(answers.get(index)) == new Attendant(DAYS.get(index)).work())
                .mapToObj(DAYS::get)
                .toList();
        assertThat(passed).hasSizeBetween(DAYS.size() / 10, DAYS.size() - 1);
        assertThat(missedBy(passed)).contains(mistake.description);
    }

    @Test
    void theManualsWrongSolutionFailsEachDayThatCatchesItsMistake() throws Exception {
        List<Day> catching = DAYS.stream()
                .filter(day -> !missedBy(List.of(day)).contains(Mistake.SPACE_NOT_RECORDED.description))
                .limit(3)
                .toList();
        assertThat(catching).hasSize(3);
        for (Day day : catching) {
            assertThat(run(StrictText.of(day), "space-not-recorded.py"))
                    .singleElement()
                    .isNotEqualTo(Long.toString(new Attendant(day).work()));
        }
    }

    @Test
    void aDayMissesExactlyTheMistakesOfWhichSomeVariantIsRight() {
        for (Day day : DAYS.subList(0, 300)) {
            assertThat(missedBy(List.of(day)))
                    .isEqualTo(Stream.of(Mistake.values())
                            .filter(mistake -> Stream.of(MistakenAttendant.UnparkedDeparture.values())
                                    .anyMatch(habit ->
                                            mistake.attendant(day, habit).work() == new Attendant(day).work()))
                            .map(mistake -> mistake.description)
                            .distinct()
                            .toList());
        }
        assertThat(missedBy(DAYS)).isEmpty();
    }
}
