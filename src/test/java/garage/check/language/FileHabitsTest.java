package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import garage.Solutions;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solutions that read and write files, really run. Python stands for every language here. */
class FileHabitsTest {
    @TempDir
    Path folder;

    /** The two lines become lines 1 and 2, and the correct function {@code day} follows them. */
    private String notesFor(String input, String output) throws Exception {
        assumeTrue(Solutions.isInstalled("python3"));
        String right = Files.readString(Solutions.FOLDER.resolve("right.py"));
        Path source = Files.writeString(
                folder.resolve("mine.py"),
                "import os, sys; " + input + "\n"
                        + output.replace("HERE", folder.toString().replace('\\', '/')) + "\n" + right);
        Files.writeString(folder.resolve("output.txt"), "mine");
        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            return solution.settleFiles();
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
    void aFileThatIsNotOpenedGetsNoNotice() throws Exception {
        assertThat(notesFor(
                        "'ONLINE_JUDGE' in os.environ or open('/home/me/input.txt')",
                        "# sys.stdin = open('input.txt')"))
                .isEmpty();
    }

    @Test
    void filesThatAreUsedOnlyIfTheyExistGetNoNotice() throws Exception {
        assertThat(notesFor(
                        "local = os.path.exists('/me/in.txt')",
                        "if local: sys.stdin, sys.stdout = open('/me/in.txt'), open('/me/out.txt', 'w')"))
                .isEmpty();
    }

    @Test
    void aPathThatLeadsOutsideStopsTheCheckAtItsLine() {
        assumeTrue(Solutions.isInstalled("python3"));
        assertThatThrownBy(() -> notesFor("sys.stdin = open('../input.txt')", ""))
                .hasMessageContainingAll(
                        "mine.py:1: your program reads \"../input.txt\"", "read standard input instead");
        assertThatThrownBy(() -> notesFor("pass", "sys.stdout = open('HERE/output.txt', 'w')"))
                .hasMessageContainingAll("mine.py:2: your program writes", "print to standard output instead");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            freopen("input.txt", "r", stdin); // open("old.txt")  | input.txt
            /* "a.txt" */ ifstream in("data");                    | data
            setIn(new FileInputStream("res/주차.txt"));             | res/주차.txt
            fs.readFileSync(__dirname + '/in.txt');               | in.txt
            fs.readFileSync(linux ? '/dev/stdin' : './dev/stdin') | ./dev/stdin
            name = "garage"; freopen(name + ".inp");              | garage.inp
            """)
    void namesAreFoundInCodeButNotInComments(String code, String name) {
        assertThat(new SourcePaths(code, false).candidates())
                .extracting(SourcePaths.Name::supplied)
                .containsExactly(name);
    }

    @Test
    void textThatOnlyLooksLikeAPathIsPrintedAsItWasWritten() {
        SourcePaths names = new SourcePaths("cout << total << \"/n\";", false);
        assertThat(names.withoutStandIns(names.confinedText())).isEqualTo("cout << total << \"/n\";");
    }
}
