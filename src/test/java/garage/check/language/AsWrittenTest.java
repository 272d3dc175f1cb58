package garage.check.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.trial.Verdict;
import garage.input.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A right solution stops unless hundreds of generated strings have their checksum, and still passes. */
class AsWrittenTest {
    private static final int STRINGS = 400;
    /** The tool, the solution, where code can go in it, the checksum's code, and code that opens an input file. */
    private static final String LANGUAGES = """
            gcc     ~ right.c      ~ int n, m, head  ~ const char *all[] = {ALL, 0}; int sum = 0; for (const char **s = all; *s; s++) for (const char *c = *s; *c; c++) sum = (sum * 31 + (*c & 255)) % 1000003; if (sum != SUM) return 9; ~ freopen(FILE, "r", stdin);
            g++     ~ right.cpp    ~ int n, m        ~ const char *all[] = {ALL, 0}; int sum = 0; for (const char **s = all; *s; s++) for (const char *c = *s; *c; c++) sum = (sum * 31 + (*c & 255)) % 1000003; if (sum != SUM) return 9; ~ if (!freopen(FILE, "r", stdin)) return 9;
            javac   ~ Parking.java ~ Scanner in      ~ int sum = 0; for (byte b : String.join("", ALL).getBytes(java.nio.charset.StandardCharsets.UTF_8)) sum = (sum * 31 + (b & 255)) % 1000003; if (sum != SUM) return; ~ try { System.setIn(new java.io.FileInputStream(FILE)); } catch (Exception e) { return; }
            python3 ~ right.py     ~ numbers = map   ~ import functools; assert functools.reduce(lambda sum, b: (sum * 31 + b) % 1000003, ''.join([ALL]).encode(), 0) == SUM; ~ sys.stdin = open(FILE);
            node    ~ dev-stdin.js ~ const numbers   ~ if (Buffer.from([ALL].join('')).reduce((sum, b) => (sum * 31 + b) % 1000003, 0) !== SUM) throw 9; ~ require('fs').readFileSync(FILE);
            rustc   ~ right.rs     ~ let mut text    ~ assert_eq!([ALL].concat().bytes().fold(0, |sum, b| (sum * 31 + b as i32) % 1000003), SUM); ~ std::fs::File::open(FILE).unwrap();
            kotlinc ~ right.kt     ~ val numbers     ~ check(listOf(ALL).joinToString("").toByteArray().fold(0) { sum, b -> (sum * 31 + (b.toInt() and 255)) % 1000003 } == SUM); ~ System.setIn(java.io.FileInputStream(FILE));
            """;

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = LANGUAGES)
    void noStringIsChanged(String tool, String file, String anchor, String checksum) throws Exception {
        assertThat(notesOnAPass(tool, file, anchor, checksum)).isEmpty();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '~', quoteCharacter = '^', textBlock = LANGUAGES)
    void onlyTheAuthorsPathIsChanged(String tool, String file, String anchor, String checksum, String opens)
            throws Exception {
        String path = "\"/no-such-home/author/input.txt\"";

        assertThat(notesOnAPass(tool, file, anchor, checksum + opens.replace("FILE", path)))
                .singleElement()
                .asString()
                .contains("reads " + path);
    }

    private List<String> notesOnAPass(String tool, String file, String anchor, String code) throws Exception {
        InstalledTools.require(tool);
        EverydayStrings strings = new EverydayStrings(file.hashCode());
        List<String> texts = Stream.generate(strings::next).limit(STRINGS).toList();
        int sum = 0;
        for (byte each : String.join("", texts).getBytes(UTF_8)) {
            sum = (sum * 31 + (each & 255)) % 1_000_003;
        }
        String all = texts.stream()
                .map(text -> strings.spelled(text, file.substring(file.indexOf('.') + 1)))
                .collect(Collectors.joining(",\n"));
        String right = Files.readString(Solutions.FOLDER.resolve(file));
        assertThat(right).containsOnlyOnce(anchor);
        Path source = Files.writeString(
                folder.resolve(file),
                right.replace(anchor, code.replace("SUM", "" + sum).replace("ALL", all) + anchor));

        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).kind()).isEqualTo(Verdict.Kind.CORRECT);
            return solution.notes.told;
        }
    }
}
