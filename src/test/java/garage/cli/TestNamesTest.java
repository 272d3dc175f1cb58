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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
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
        "sample_input.txt, sample_output.txt",
        "in/big.txt, out/big.txt",
        "in1.txt, out1.txt",
        "in1.txt, ans1.txt",
        "1.in.txt, 1.out.txt",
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
    @CsvSource({
        "a.in, a.out",
        "a.in, a.ans",
        "in/1.in, out/1.out",
        "input.000, output.000",
        "g.001.in, g.001.sol",
        "in1.txt, out1.txt"
    })
    void anEmptyOrGarbledAnswerIsWrongUnderEveryName(String test, String answer) throws Exception {
        for (String content : List.of("", "\n", "7 8", "7.5", "\0\0\0", "-")) {
            Path place = write(false, Map.of(test, ONE_CAR, answer, content));
            assertThat(validateSet(place).exit()).as(content).isEqualTo(1);
            assertThat(agreesInTheWindow(place.resolve(test))).as(content).hasValue(false);
        }
    }

    @Test
    void onlyASolWithWordsIsAWriteUp() throws Exception {
        Path place = write(false, Map.of("a.in", ONE_CAR, "a.sol", "Use a queue."));
        assertThat(validateSet(place).exit()).isZero();
        assertThat(validateSet(place).err())
                .contains("a text with words", "a.sol")
                .hasLineCount(1);
        assertThat(agreesInTheWindow(place.resolve("a.in"))).isEmpty();
        assertThat(validateSet(write(false, Map.of("a.in", ONE_CAR, "a.out", "Segmentation fault")))
                        .exit())
                .isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "in/1.in, in/1.ans, out/1.out",
        "inputs/1.in, inputs/1.out, outputs/1.out",
        "in/a.txt, in/a.ans, out/a.txt"
    })
    void aSolutionsOwnOutputDoesNotFailATestThatHasItsAnswerBesideIt(String test, String answer, String output)
            throws Exception {
        Path place = write(false, Map.of(test, ONE_CAR, answer, "6", output, "7"));
        assertThat(validateSet(place).exit()).isZero();
        assertThat(agreesInTheWindow(place.resolve(test))).hasValue(true);
    }

    @ParameterizedTest
    @CsvSource({"input_format.txt, 0", "in/notes.txt, 0", "input.1, 0", "in2.txt, 0", "input2.txt, 1", "notes.in, 1"})
    void aTextIsLeftOutOnlyUnderANameThatOtherFilesHaveToo(String name, int exit) throws Exception {
        Outcome outcome = validateSet(write(false, Map.of("a.in", ONE_CAR, name, "The first line has two numbers.")));
        assertThat(outcome.exit()).isEqualTo(exit);
        assertThat(outcome.err()).contains(TestNames.fileOf(name));
    }

    @Test
    void aLinkInAnArchiveIsFollowedInsideItOnly() throws Exception {
        Map<String, String> files = new HashMap<>(Map.of(
                "data/sample/1.in",
                ONE_CAR,
                "data/sample/1.ans",
                "6\n",
                "data/secret/1.in",
                "../sample/1.in",
                "data/secret/1.ans",
                "../sample/1.ans",
                "data/secret/2.in",
                "1.in",
                "data/secret/2.ans",
                "./1.ans"));
        assertThat(validateSet(write(true, files))).satisfies(outcome -> {
            assertThat(outcome.exit()).isZero();
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.out()).contains("3 tests");
        });
        Files.writeString(folder.resolve("outside.in"), ONE_CAR);
        for (String target : List.of(
                "../../../../outside.in",
                "../../../outside.in",
                folder.resolve("outside.in").toString(),
                "3.in")) {
            files.put("data/secret/3.in", target);
            assertThat(validateSet(write(true, files)).exit()).as(target).isEqualTo(1);
        }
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
