package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.compile.Language;
import garage.check.compile.SourcePaths;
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
            "right.c", new C(),
            "right.cpp", new Cpp(),
            "Parking.java", new Java(),
            "right.py", new Python(),
            "dev-stdin.js", new JavaScript(),
            "right.kt", new Kotlin(),
            "right.rs", new Rust());
    /** As they are spelled in a source. None names anything outside the run's folder. */
    private static final List<String> HARMLESS = List.of(
            "..",
            "../",
            "../..",
            "/",
            "/n",
            "/free",
            "in.txt",
            "res/in.txt",
            "N:\\n",
            "a:\\t%d",
            "../..\\n",
            "\\\\s\\\\s*",
            "\\\\d+\\\\.",
            "/\\\\d+/",
            "$/kg.",
            "/dev/null",
            "/usr/bin/env",
            "wait.../x",
            "https://a/b");
    /** P is such a string, and COMMENT starts a comment. */
    private static final List<String> ADDITIONS = List.of(
            "free = \"P\";",
            "open(\"P\");",
            "COMMENT open(\"/home/me/a.in\"); it's",
            "text = \"open('/home/me/a.in'), fopen(\\\"/home/me/a.in\\\")\";",
            "quote = '\"'; mark = \"P\"; other = '\"';",
            "open(folder + \"/data/in.txt\"); path += \"/in.txt\";");

    @Property(tries = 300, seed = "16")
    void stringsThatNameNothingOutsideAndCommentsChangeNothingInTheBuiltCopy(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String file = SOURCES.keySet().stream().sorted().toList().get(random.nextInt(SOURCES.size()));
        List<String> lines = new ArrayList<>(Files.readAllLines(Solutions.FOLDER.resolve(file)));
        for (int count = random.nextInt(8); count >= 0; count--) {
            lines.add(
                    random.nextInt(lines.size()),
                    ADDITIONS
                            .get(random.nextInt(ADDITIONS.size()))
                            .replace("COMMENT", file.endsWith(".py") ? "#" : "//")
                            .replaceAll(
                                    "\\bP\\b",
                                    Matcher.quoteReplacement(HARMLESS.get(random.nextInt(HARMLESS.size())))));
        }
        String source = String.join("\n", lines);
        assertThat(new SourcePaths(source, SOURCES.get(file).syntax()).textToBuild())
                .isEqualTo(source);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            right.c      | freopen ( "@", "r", stdin);               | C:/me/in.txt        | C_/me/in.txt
            right.c      | #define IN "@"                            | C:\\\\me\\\\in.txt  | C_//me//in.txt
            right.c      | #include "@"                              | /home/me/a.h        | /home/me/a.h
            right.c      | sprintf(name, "@", 1);                    | /tmp/log%d.txt      | _tmp/log%d.txt
            right.cpp    | in.open(R"x(@)x");                        | \\\\server\\me\\a   | _/server/me/a
            right.cpp    | ifstream in("@");                         | C:\\test\\input.txt | C_/test/input.txt
            Parking.java | File file = new File(/* mine */ "@");     | ../../in.txt        | __/__/in.txt
            right.py     | NAME = r'@'                               | D:\\new             | D_/new
            right.py     | open(f"@", "w")                           | ~/logs/{day}.txt    | _/logs/{day}.txt
            right.py     | sys.path.append("@")                      | /home/me/lib        | /home/me/lib
            dev-stdin.js | const name = `@`;                         | /input.txt          | _input.txt
            dev-stdin.js | read(__dirname + '@')                     | /../input.txt       | /__/input.txt
            dev-stdin.js | } from '@';                               | /home/me/a.js       | /home/me/a.js
            right.kt     | val name = "@"                            | /home/me/in.txt     | _home/me/in.txt
            right.rs     | fn f<'a>(x: &'a str) { let n = r#"@"#; }  | /home/me/in.txt     | _home/me/in.txt
            right.rs     | include!("@");                            | /home/me/a.rs       | /home/me/a.rs
            """)
    void anOutsidePathGetsItsStandInWhereverItStandsUnlessItNamesASource(
            String file, String code, String path, String standIn) {
        assertThat(new SourcePaths(code.replace("@", path), SOURCES.get(file).syntax()).textToBuild())
                .isEqualTo(code.replace("@", standIn));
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
        SourcePaths paths = new SourcePaths(code, SOURCES.get(file).syntax());
        assertThat(paths.likelyNames().isEmpty() ? paths.unlikelyNames() : paths.likelyNames())
                .extracting(SourcePaths.Name::supplied)
                .containsExactly(name);
    }
}
