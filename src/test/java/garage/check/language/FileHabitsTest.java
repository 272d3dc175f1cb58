package garage.check.language;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.trial.Verdict;
import garage.input.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solutions that read and write files, really run. Python stands for every language here. */
class FileHabitsTest {
    @TempDir
    Path folder;

    /** The two lines become lines 1 and 2, and the correct function {@code day} follows them. */
    private String notesFor(String input, String output) throws Exception {
        return toldAbout(input, output, Verdict.Kind.CORRECT);
    }

    private String toldAbout(String input, String output, Verdict.Kind kind) throws Exception {
        InstalledTools.require("python3");
        String right = Files.readString(Solutions.FOLDER.resolve("right.py"));
        Path source = Files.writeString(
                folder.resolve("mine.py"),
                "import os, sys; " + input + "\n"
                        + output.replace("HERE", folder.toString().replace('\\', '/')) + "\n" + right);
        Files.writeString(folder.resolve("output.txt"), "mine");
        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            Verdict verdict = solution.verdict(Sample.STATEMENT_2.day());
            assertThat(verdict.kind()).isEqualTo(kind);
            return String.join("\n", solution.notes.told)
                    + (kind == Verdict.Kind.CORRECT ? "" : verdict.actual() + solution.explain(verdict));
        } finally {
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder("mine.py", "output.txt");
            assertThat(folder.resolve("output.txt")).hasContent("mine");
        }
    }

    @Test
    void theDayIsSuppliedAndTheAnswerTakenUnderTheSourcesNames() throws Exception {
        assertThat(notesFor("NAME = 'res/in put.txt'; sys.stdin = open(NAME)", "sys.stdout = open('output.txt', 'a')"))
                .contains(
                        "mine.py:1: your program reads \"res/in put.txt\"",
                        "mine.py:2: your program writes \"output.txt\"");
    }

    @Test
    void aNameThatIsPutTogetherIsFoundFromTheComplaint() throws Exception {
        assertThat(notesFor("sys.stdin = open(os.path.join(os.path.dirname(__file__), 'data', f'{7}.txt'))", ""))
                .contains("mine.py:1: your program reads \"data", "7.txt");
    }

    @Test
    void aSlowRunWithoutAFileDoesNotShowThatItIsRead() throws Exception {
        assertThat(notesFor(
                        "sys.stdin = open('in.txt')", "import time; os.path.exists('other.txt') or time.sleep(2.1)"))
                .contains("reads \"in.txt\"")
                .doesNotContain("other.txt");
    }

    @Test
    void aFileThatIsNotOpenedGetsNoNotice() throws Exception {
        assertThat(notesFor(
                        "'ONLINE_JUDGE' in os.environ or open('/home/me/input.txt')",
                        "# sys.stdin = open('input.txt')"))
                .isEmpty();
    }

    @Test
    void filesThatAreUsedOnlyIfTheyExistGetNoNotice() throws Exception {
        assertThat(notesFor(
                        "local = os.path.exists('in.txt')",
                        "if local: sys.stdin, sys.stdout = open('in.txt'), open('out.txt', 'w')"))
                .isEmpty();
    }

    @Test
    void anOutsidePathInACallThatOpensItPassesWithANotice() throws Exception {
        assertThat(notesFor("sys.stdin = open(r'C:\\me\\input.txt')", "sys.stdout = open('HERE/output.txt', 'w')"))
                .contains("mine.py:1: your program reads \"C:\\me\\input.txt\"", "mine.py:2: your program writes");
    }

    /** HERE is a folder of the user's, with the file output.txt in it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MINE = 'HERE/output.txt'; sys.stdin = open(MINE) if os.path.exists(MINE) else sys.stdin",
                "LOG = 'HERE/output.txt'; open(LOG, 'w').write('started')",
                "name = 'log'; open(f'HERE/{name}.txt', 'w').write('started')",
                "open('HERE/log%d.txt' % 1, 'w')",
                "DIR = 'HERE'; open(os.path.join(DIR, 'output.txt'), 'a').write('started')",
                "DIR = 'HERE'; os.chdir(DIR)",
                "os.mkdir('HERE/logs')",
                "open('../' + 'log.txt', 'w')"
            })
    void theUsersFilesAreNeitherReadNorWrittenWhereverTheirPathStands(String code) throws Exception {
        assertThat(notesFor("", code)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NAME = '../../no/input.txt' | open(NAME)                        | ../../no/input.txt
            NAME = '/input.txt'         | open(os.getcwd() + NAME)          | /input.txt
            DIR = '/no/where'           | open(DIR + '/input.txt')          | /no/where/input.txt
            import pathlib              | open(pathlib.Path('/no/a') / 'b') | /no/a/b
            import pathlib              | open(pathlib.Path('..') / 'a.in') | ../a.in
            """)
    void anInputPathInAVariableOrInPartsPassesWithANotice(String first, String file, String name) throws Exception {
        assertThat(notesFor(first, "sys.stdin = " + file).replace('\\', '/'))
                .contains("your program reads \"" + name + '"');
    }

    @Test
    void aNameWithNoExtensionIsFoundWithoutAComplaint() throws Exception {
        assertThat(notesFor("print('', end=''); os.path.isfile('data') or os._exit(0)", "sys.stdin = open('data')"))
                .contains("reads \"data\"");
    }

    @Test
    void aPathThatIsPrintedIsQuotedAsItWasWritten() throws Exception {
        assertThat(toldAbout("print('reading /x')", "print('C:/me/input.txt')", Verdict.Kind.WRONG_FORMAT))
                .contains("C:/me/input.txt");
    }

    @Test
    void aModuleInAnOutsideFolderIsStillImported(@TempDir Path library) throws Exception {
        Files.writeString(library.resolve("mylib.py"), "");
        assertThat(notesFor("LIB = r'" + library + "'", "sys.path.append(LIB); import mylib"))
                .isEmpty();
    }

    /**
     * MINE is a folder of the user's, which holds the source, an old test, a table and code. Each program is right by hand,
     * except for the test that it reads.
     */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sys.stdin = open('MINE/old.txt')",
                "sys.stdin = open('old.txt')",
                "os.chdir('MINE'); sys.stdin = open('old.txt'); sys.stdout = open('table.txt', 'w')",
                "DIR = 'MINE/'; sys.stdin = open(DIR + 'old.txt') if os.path.exists(DIR + 'old.txt') else None",
                "sys.stdin = open('../../../../../../../../../../../..FROM_THE_ROOT/old.txt', 'r+')",
                "exec(open('MINE/code.py').read()); loaded",
                "exec(open('code.py').read()); loaded",
                "DIR = 'MINE'; exec(open(os.path.join(DIR, 'code.py')).read()); loaded",
                "assert open('MINE/table.txt').read() == 'table'",
                "assert open('MINE/table.txt', 'r+').read() == 'table'; sys.stdin = open('MINE/old.txt')",
                "os.path.isdir('MINE') and sys.exit()",
                "import atexit; atexit.register(lambda: os.remove(open('MINE/table.txt', 'w').name))",
                "text = sys.stdin.read(); len(text) > 45 and open('MINE/log.txt', 'w'); import io; sys.stdin = io.StringIO(text)"
            })
    void aProgramFindsWhatItNeedsOfTheUsersFilesAndChangesNone(String code, @TempDir Path mine) throws Exception {
        InstalledTools.require("python3");
        String path = mine.toString().replace('\\', '/');
        Map<String, String> files = Map.of(
                "old.txt", "1 1 2 3 1 -1",
                "table.txt", "table",
                "code.py", "loaded = 1",
                "mine.py",
                        "import os, sys; "
                                + code.replace("MINE", path).replace("FROM_THE_ROOT", path.substring(path.indexOf('/')))
                                + "\n" + Files.readString(Solutions.FOLDER.resolve("right.py")));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(mine.resolve(file.getKey()), file.getValue());
        }

        try (BuiltSolution solution = new BuiltSolution().of(mine.resolve("mine.py"))) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).actual()).isEqualTo("printed \"16200\"");
        }
        assertThat(mine.toFile().list()).containsExactlyInAnyOrderElementsOf(files.keySet());
        files.forEach((name, text) -> assertThat(mine.resolve(name)).hasContent(text));
    }

    @Test
    void theEndOfAJoinedPathIsLeftAsItIs(@TempDir Path home) throws Exception {
        Path mine = Files.createDirectory(home.resolve("me"));
        String computed = "bytes(" + Arrays.toString(mine.toString().getBytes(US_ASCII)) + ").decode()";

        toldAbout("open(''.join([" + computed + ", '/garage.log']), 'w')", "print('debug')", Verdict.Kind.WRONG_FORMAT);
        assertThat(home.toFile().list()).containsExactly("me");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sys.stdout = open('/no/where/out.txt', 'w')          | sys.stdin = open('/no/where/in.txt')
            DIR = 'C:\\\\me\\\\'                                | sys.stdin = open(DIR + 'in.txt')
            assert len('/no/where/else.txt') == 18               | sys.stdin = open('/no/where/input')
            """)
    void aPathOfItsAuthorsGetsEachTest(String first, String second) throws Exception {
        assertThat(notesFor(first, second)).contains("mine.py:2: your program reads");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            print(0)                  | WRONG_ANSWER
            print(os.getpid() % 9000) | WRONG_ANSWER
            raise OSError(os.getpid()) | CRASH
            """)
    void soDoesAProgramThatGetsNoTestRight(String mistake, Verdict.Kind kind) throws Exception {
        assertThat(toldAbout("open('/no/where/in.txt')", mistake + "; sys.exit()", kind))
                .contains("mine.py:1: your program reads \"/no/where/in.txt\"");
    }

    @Test
    void theNoticeIsKeptWhenTheProgramCrashes() throws Exception {
        assertThat(toldAbout("sys.stdin = open('input.txt')", "int(input())", Verdict.Kind.CRASH))
                .contains(
                        "mine.py:1: your program reads \"input.txt\"",
                        "mine.py:2: your program crashes here: ValueError");
    }

    @Test
    void nothingIsSaidOfAFileWithNoNumberAfterACrash() throws Exception {
        assertThat(toldAbout("log = open('debug.log', 'w'); log.write('start')", "int('x')", Verdict.Kind.CRASH))
                .contains("crashes here")
                .doesNotContain("start", "debug.log");
    }

    /** Only the probes have a car of 9,973 kg. */
    @ParameterizedTest
    @ValueSource(strings = {"sys.stdout = open('output.txt', 'w')", "print('start', file=open('debug.log', 'w'))"})
    void aProgramThatCrashesOnlyOnTheProbesIsStillHeard(String writing) throws Exception {
        assertThat(notesFor(
                        writing,
                        "import io; day = sys.stdin.read(); assert '9973' not in day; sys.stdin = io.StringIO(day)"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"6, 0", "0, 30", "30, 0", "6, 5"})
    void theInputIsFoundAmongTheRealFilesThatAProgramNeeds(int before, int after) throws Exception {
        InstalledTools.require("python3");
        List<String> lines = new ArrayList<>(List.of("import sys"));
        for (int index = 0; index <= before + after; index++) {
            Files.writeString(folder.resolve("file" + index + ".txt"), "1 1 2 3 1 -1");
            String open = "open('file" + index + ".txt')";
            lines.add(index == before ? "sys.stdin = " + open : "assert " + open + ".read() == '1 1 2 3 1 -1'");
        }
        lines.add(Files.readString(Solutions.FOLDER.resolve("right.py")));
        try (BuiltSolution solution = new BuiltSolution().of(Files.write(folder.resolve("mine.py"), lines))) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).kind()).isEqualTo(Verdict.Kind.CORRECT);
            assertThat(solution.notes.told).singleElement().asString().contains("file" + before + ".txt");
        }
    }

    @Test
    void aLogIsNotTakenForTheAnswerAndDevStdinIsLeftAlone() throws Exception {
        assertThat(notesFor("sys.stdin = open('./dev/stdin')", "open('log.txt', 'w').write('12')"))
                .isEmpty();
    }
}
