package garage.cli;

import static garage.cli.TestSets.ONE_CAR;
import static garage.cli.TestSets.validateSet;
import static org.assertj.core.api.Assertions.assertThat;

import garage.check.Notes;
import garage.check.search.UsersTests;
import garage.check.trial.CheckStopped;
import garage.input.InputError;
import garage.input.SourceText;
import garage.input.TestNames;
import garage.ui.document.Document;
import garage.ui.document.ParsedDocument;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window, the export's name, {@code validate} and {@code check} agree on which answer belongs to which test. */
class TestNamesTest {
    private static final List<UnaryOperator<String>> CASES = List.of(
            name -> name,
            name -> name.toUpperCase(Locale.ROOT),
            name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));

    @TempDir
    Path folder;

    private int sets;

    private Path write(boolean isZipped, Map<String, String> files) throws IOException {
        return TestSets.write(folder.resolve("set" + ++sets), isZipped, files);
    }

    private static List<String> notesOfCheck(Path place) throws CheckStopped {
        Notes notes = new Notes();
        assertThat(UsersTests.read(place, notes)).hasSize(1);
        return notes.told;
    }

    private static Optional<Boolean> agreesInTheWindow(Path input) throws IOException, InputError {
        return ParsedDocument.read(Document.of(input, SourceText.read(input)), 1, done -> {})
                .answer()
                .map(answer -> answer.difference().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "day.in, day.out",
        "day.in, day.ans",
        "day.inp, day.out",
        "garage.in.2a, garage.out.2a",
        "garage.inp.2, garage.ans.2",
        "input1.txt, output1.txt",
        "input.txt, output.txt",
        "input/input1.txt, output/output1.txt",
        "test_input/1.in, test_output/1.out",
        "inputs/1.in, outputs/1.out",
        "in/1.in, out/1.out",
        "data/in/1.in, data/out/1.ans",
        "garage.001.in, garage.001.sol",
        "input.000, output.000",
        "input/input.000, output/output.000",
        "01, 01.a",
        "01, 01.out",
        "7, 7.a",
        "input/01, output/01.ans"
    })
    void everyFormIsFoundInAnyLetterCaseInAFolderOrAnArchive(String test, String answer) throws Exception {
        for (int style = 0; style < 2 * CASES.size(); style++) {
            String input = CASES.get(style % CASES.size()).apply(test);
            // Two spellings of one folder would be two folders on some systems.
            String mixed =
                    CASES.get((style + style / CASES.size()) % CASES.size()).apply(answer);
            String stored =
                    test.startsWith("data/") ? CASES.get(style % CASES.size()).apply(answer) : mixed;
            for (boolean isRight : List.of(true, false)) {
                Map<String, String> files = Map.of(input, ONE_CAR, stored, isRight ? "6\n" : "7\n");
                Path unpacked = write(false, files);
                for (Path place : List.of(unpacked, write(true, files))) {
                    Outcome outcome = validateSet(place);
                    assertThat(outcome.exit()).as("%s", files).isEqualTo(isRight ? 0 : 1);
                    assertThat(outcome.out()).as("%s", files).contains(" 0 without an answer");
                    assertThat(outcome.err().lines().toList())
                            .isEqualTo(notesOfCheck(place))
                            .hasSize(isRight ? 0 : 1);
                }
                assertThat(agreesInTheWindow(unpacked.resolve(input)))
                        .as("%s", files)
                        .hasValue(isRight);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"a.out, a.ans", "a.ans, a.out", "a.out, a.sol"})
    void aRightAnswerHidesAWrongOneNowhere(String right, String wrong) throws Exception {
        Path place = write(false, Map.of("a.in", ONE_CAR, right, "6", wrong, "7"));
        assertThat(validateSet(place).err()).contains(wrong + " disagrees");
        assertThat(notesOfCheck(place)).singleElement().asString().contains(wrong + " disagrees");
        assertThat(agreesInTheWindow(place.resolve("a.in"))).hasValue(false);
    }

    @ParameterizedTest
    @CsvSource({"a.in, a.sol, Use a queue.", "a.in, a.sol, 7 8", "in/a.in, out/a.out, ''", "input.000, output.000, 7.5"
    })
    void aGuessedAnswerThatIsNotOneNumberIsNamedAndFailsNothing(String test, String other, String content)
            throws Exception {
        Path place = write(false, Map.of(test, ONE_CAR, other, content));
        assertThat(validateSet(place).exit()).isZero();
        assertThat(validateSet(place).err())
                .contains("not one whole number", TestNames.fileOf(other))
                .hasLineCount(1);
        assertThat(agreesInTheWindow(place.resolve(test))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "day.in, day.out",
        "A.INP, A.out",
        "garage.in.2, garage.out.2",
        "input2.txt, output2.txt",
        "input.000, output.000",
        "01, 01.a",
        "lesson, lesson.out",
        "my $1.day.txt, my $1.day.out",
        ".in, .in.out"
    })
    void theExportProposesANameThatIsFound(String input, String proposed) throws Exception {
        assertThat(TestNames.answerFor(input)).isEqualTo(proposed);
        assertThat(agreesInTheWindow(
                        write(false, Map.of(input, ONE_CAR, proposed, "6")).resolve(input)))
                .hasValue(true);
    }
}
