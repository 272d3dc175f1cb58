package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;

import garage.check.compile.Language;
import garage.check.compile.SourcePaths;
import garage.check.compile.StandIns;
import garage.check.compile.StringLiteral;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which strings a source has, and which of them are changed before its first run. Nothing is built. */
class SourcePathsTest {
    private static final Map<String, Language> LANGUAGES = Map.of(
            "c", new C(),
            "cpp", new Cpp(),
            "java", new Java(),
            "py", new Python(),
            "js", new JavaScript(),
            "kt", new Kotlin(),
            "rs", new Rust());

    @TempDir
    Path folder;

    private SourcePaths pathsIn(String source, String extension) {
        return new SourcePaths(LANGUAGES.get(extension).syntax().stringsIn(source), folder.toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "cpp", "java", "py", "js", "kt", "rs"})
    void generatedStringsAreDecodedAndNoneIsTheUsers(String extension) {
        EverydayStrings strings = new EverydayStrings(25);
        List<String> texts = Stream.generate(strings::next).limit(1500).toList();
        SourcePaths paths = pathsIn(
                texts.stream().map(text -> strings.spelled(text, extension)).collect(Collectors.joining(",\n")),
                extension);

        assertThat(paths.strings()).extracting(StringLiteral::text).isEqualTo(texts);
        assertThat(paths.ofTheUser()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            c    | /* "no" */ c = '"'; f("a\\-b"); // "no"   | a-b
            c    | "\\xea\\xb2\\xb0\\352\\262\\260"          | 결결
            py   | 'a\\-b'  # 'no'                           | a\\-b
            py   | Rb'a\\'b'                                 | a\\'b
            py   | \'''it's "\\N{DIGIT ONE}\'''              | it's "1
            py   | '\\N{no such name}'                       | \\N{no such name}
            js   | text.split(/['"/]/), '\\a\\/\\u{41}'      | a/A
            js   | String.raw`C:\\new`                       | C:\\new
            java | "\\uu0041\\sb"                            | A b
            kt   | \"""C:\\new\\\"""                         | C:\\new\\
            rs   | fn f<'a>(x: &'a str) { br##"a"#b"## }     | a"#b
            """)
    void aStringIsReadAsItsLanguageReadsIt(String extension, String code, String text) {
        assertThat(pathsIn(code, extension).strings())
                .extracting(StringLiteral::text)
                .containsExactly(text);
    }

    /** HERE is a real folder, with in.txt, some code and the folder sub. A caret marks a string that gets a stand-in. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            c    | #define IN "^HERE/in.txt"
            c    | sprintf(name, "^HERE/%s/log%d.txt", "sub", 1);
            c    | #include "HERE/in.txt"
            c    | dlopen("HERE/library", 1); system("HERE/script"); system("/bin/sh");
            cpp  | in.open(R"x(^HERE/new.txt)x"); // "HERE/in.txt"
            java | new File(/* mine */ "^HERE/sub", "^HERE/sub/\\uACB0.txt");
            java | home +  "HERE/new.txt"; path += "HERE/sub"; "" + "^HERE/in.txt"
            py   | print('^HERE/in.txt isn\\'t here', 'HERE/none/in.txt', '/no-such-file.txt', '/', '/.', '../in.txt')
            py   | open(f"^HERE/{day}/log.txt", "w"); glob('^HERE/*.txt'); open('/dev/stdin')
            py   | exec(open("HERE/mine.py").read()); open("^HERE/new.py", "w"); sys.path.append("HERE/sub")
            c    | char *task = "^HERE/library", *ending = ".out"; puts("c:"); printf("C: %d", 1); printf("c:%d", 1);
            js   | require('HERE/mine'); read(`^HERE/in.txt`, '^\\x2fBELOW_THE_ROOT/new.txt')
            js   | log(`total: ${solve(read("^HERE/in.txt"))}`)
            py   | print(f"{{", f"{open('^HERE/in.txt').read()}", "}}")
            kt   | val name = "^HERE/$day/in.txt"; println("${File("^HERE/in.txt").length()}")
            rs   | include!("HERE/in.txt"); open(r#"^HERE/in.txt"#)
            """)
    void onlyWhatNamesARealPlaceAndIsNotCodeGetsAStandIn(String extension, String code) throws IOException {
        Files.writeString(folder.resolve("in.txt"), "1 1");
        Files.writeString(folder.resolve("mine.py"), "");
        Files.writeString(folder.resolve("library"), "\177ELF");
        Files.writeString(folder.resolve("script"), "#!/bin/sh");
        Files.writeString(folder.resolve("library.out"), "");
        Files.createDirectory(folder.resolve("sub"));
        String here = folder.toString().replace('\\', '/');
        String marked = code.replace("BELOW_THE_ROOT", here.substring(here.indexOf('/') + 1));
        String source = marked.replace("^", "").replace("HERE", here);
        String standIn = here.startsWith("/") ? "." + here : "./" + here.replace(":", "");

        assertThat(StandIns.NONE.plus(pathsIn(source, extension).ofTheUser()).putInto(source))
                .isEqualTo(
                        marked.replace("^HERE", standIn).replace("HERE", here).replace('^', '.'));
    }

    @ParameterizedTest
    @CsvSource({
        "~/in.txt,./home/in.txt",
        "D:in.txt,./D/in.txt",
        "/D:/in.txt,./D/in.txt",
        "C:\\\\me\\\\in.txt,./C\\\\me\\\\in.txt",
        "\\\\\\\\server\\\\a,.\\\\\\\\server\\\\a"
    })
    void aStandInKeepsEveryEscapeAndIsQuotedAsItWasWritten(String spelled, String changed) {
        String source = "open('" + spelled + "')";
        StandIns standIns = StandIns.NONE.plus(pathsIn(source, "py").strings());
        String path = standIns.strings().get(0).text();

        assertThat(standIns.putInto(source)).isEqualTo("open('" + changed + "')");
        assertThat(standIns.asWritten("no file " + StandIns.of(path))).isEqualTo("no file " + path);
    }
}
