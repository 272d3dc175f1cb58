package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.compile.Language;
import garage.check.compile.SourcePaths;
import garage.check.language.cfamily.CFamily;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourcePathsTest {
    private static final Map<String, Language> SOURCES = Map.of(
            "right.c", CFamily.C,
            "right.cpp", CFamily.CPP,
            "Parking.java", new Java(),
            "right.py", new Python(),
            "dev-stdin.js", new JavaScript(),
            "right.kt", new Kotlin(),
            "right.rs", new Rust());
    private static final List<String> PATHS = List.of(
            "..", "../in.txt", "/", "/n", "/home/me/a.in", "C:/a/b.txt", "C:\\\\a\\\\b.txt", "~/x", "a/../b", "in.txt");
    /** P is a path, and COMMENT starts a comment. */
    private static final List<String> ADDITIONS = List.of(
            "free = \"P\";",
            "print(\"P\");",
            "reopen(\"P\"); is_open(\"P\"); profile(\"P\"); path(\"P\"); stream(\"P\");",
            "name = File(\"P\").name + Path(\"P\").name;",
            "COMMENT open(\"P\"); new FileReader(\"P\"); readFileSync(\"P\"); File::open(\"P\"); it's",
            "text = \"open('P'), fopen(\\\"P\\\"), readFileSync('P')\";",
            "quote = '\"'; mark = \"P\"; other = '\"';",
            "open(folder + \"P\"); fopen(\"P\" + name); FileReader(\"P\" + name); readFileSync(\"P\" + name);",
            "opener = [\"P\", \"P\"]; FileReaderLike(\"P\");");

    @Property(tries = 300, seed = "16")
    void pathLikeStringsCommentsAndNamesChangeNothingInTheBuiltCopy(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String file = SOURCES.keySet().stream().sorted().toList().get(random.nextInt(SOURCES.size()));
        List<String> lines = new ArrayList<>(Files.readAllLines(Solutions.FOLDER.resolve(file)));
        for (int count = random.nextInt(8); count >= 0; count--) {
            lines.add(
                    random.nextInt(lines.size()),
                    ADDITIONS
                            .get(random.nextInt(ADDITIONS.size()))
                            .replace("COMMENT", file.endsWith(".py") ? "#" : "//")
                            .replaceAll("\\bP\\b", Matcher.quoteReplacement(PATHS.get(random.nextInt(PATHS.size())))));
        }
        String source = String.join("\n", lines);
        assertThat(new SourcePaths(source, SOURCES.get(file)).textToBuild()).isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            right.c      | freopen ( "P", "r", stdin);                                | true
            right.c      | freopen_s(&file, "P", "r", stdin);                         | true
            right.cpp    | std::ifstream in{"P"};                                     | true
            right.cpp    | in.open(R"(P)");                                           | true
            right.cpp    | void open(string mark) { a = mark; } void f() { open("P"); } | false
            Parking.java | new Scanner(new File(/* mine */ "P"));                     | true
            Parking.java | Files.newBufferedReader(Paths.get("P"));                   | true
            Parking.java | File file = new File("P");                                 | false
            right.py     | with open(r'P') as file:                                   | true
            right.py     | gate.open('P')                                             | false
            right.py     | def open(mark): return open('P')                           | false
            dev-stdin.js | fs.readFileSync(`P`, 'utf8')                               | true
            right.kt     | File("P").readLines()                                      | true
            right.rs     | fn f<'a>(x: &'a str) { File::open(r"P") }                  | true
            """)
    void anOutsidePathIsReplacedOnlyInACallThatOpensIt(String file, String code, boolean isReplaced) {
        SourcePaths paths = new SourcePaths(code.replaceAll("\\bP\\b", "C:/me/in.txt"), SOURCES.get(file));
        assertThat(paths.textToBuild())
                .isEqualTo(code.replaceAll("\\bP\\b", isReplaced ? "C__me_in_txt" : "C:/me/in.txt"));
        assertThat(paths.outside()).hasSize(isReplaced ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            right.c      | freopen("input.txt", "r", stdin); // open("old.txt")  | input.txt
            right.cpp    | /* "a.txt" */ ifstream in("data");                    | data
            Parking.java | setIn(new FileInputStream("res/주차.txt"));             | res/주차.txt
            dev-stdin.js | fs.readFileSync(__dirname + '/in.txt');               | in.txt
            dev-stdin.js | fs.readFileSync(linux ? '/dev/stdin' : './dev/stdin') | ./dev/stdin
            right.cpp    | name = "garage"; freopen(name + ".inp");              | garage.inp
            """)
    void namesAreFoundInCodeButNotInComments(String file, String code, String name) {
        assertThat(new SourcePaths(code, SOURCES.get(file)).candidates())
                .extracting(SourcePaths.Name::supplied)
                .containsExactly(name);
    }
}
