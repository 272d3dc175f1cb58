package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import garage.Days;
import garage.Solutions;
import garage.check.Report;
import garage.check.compile.CompileError;
import garage.check.compile.ToolText;
import garage.check.trial.Verdict;
import garage.input.Sample;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One real build for each language, where its tool is installed. */
class LanguagesTest {
    @TempDir
    Path folder;

    /** Each of these solutions is right, except that it crashes with 7 spaces and hangs with 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gcc     | right.c      | for (int s = 1; s <= n; s++) scanf | if (n == 7) *(volatile int *) 8 = 1; | for (volatile int k = n; k == 8;) {}   | memory that is not its own
            g++     | right.cpp    | std::queue<int> waiting            | if (n == 7) rate.at(99) = 1;         | for (volatile int k = n; k == 8;) {}   | out_of_range
            javac   | Parking.java | TreeSet<Integer> free              | if (n == 7) rate[99] = 1;            | while (n == 8) total++;                | ArrayIndexOutOfBounds
            python3 | right.py     | taken, space_of, waiting           | rate[99 if n == 7 else 0]            | while n == 8: m += 1                   | IndexError
            node    | dev-stdin.js | let total                          | if (n === 7) lot[99].car;            | while (n === 8) lot[0]++;              | TypeError
            rustc   | right.rs     | let mut free                       | if n == 7 { print!("{}", rates[99]); } | while n == 8 { std::thread::yield_now(); } | index out of bounds
            kotlinc | right.kt     | var total                          | if (n == 7) lot[99] = 1              | while (n == 8) lot[0]++                | ArrayIndexOutOfBounds
            """)
    void aRightSolutionPassesAndACrashOrAHangNamesItsLine(
            String tool, String file, String anchor, String crash, String hang, String cause) throws Exception {
        InstalledTools.require(tool);
        String text = Files.readString(Solutions.FOLDER.resolve(file));
        String indent = ToolText.find("^( *)" + Pattern.quote(anchor), text).orElseThrow();
        int line = (int) text.substring(0, text.indexOf(anchor) + 1).lines().count();
        String name = "my try 2" + file.substring(file.indexOf('.'));
        Path source = Files.writeString(
                folder.resolve(name),
                "\uFEFF" + text.replace(anchor, crash + "\n" + indent + hang + "\n" + indent + anchor));

        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.verdict(Sample.LARGEST_SIZE.day()).kind()).isEqualTo(Verdict.Kind.CORRECT);
            Verdict crashed = solution.verdict(Days.rush(7, 1, 9));
            assertThat(crashed.kind()).isEqualTo(Verdict.Kind.CRASH);
            if (tool.startsWith("g")) {
                InstalledTools.requireSanitizers(tool);
            }
            assertThat(solution.explain(crashed)).contains(name + ":" + line + ": ", cause, crash);
            assumeTrue(
                    !OS.WINDOWS.isCurrentOs() || !tool.equals("rustc"),
                    "Windows has no signal that stops a Rust program");
            assertThat(solution.explainHang(Days.rush(8, 1, 9), hang)).contains(name + ":" + (line + 1) + ": ", hang);
        }
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void oldCodeForAJudgeIsBuiltAsThereAndAnOverrunIsAWarning() throws Exception {
        InstalledTools.requireSanitizers("g++");
        Path source = Files.writeString(folder.resolve("old.cpp"), """
                #include <cstdio>
                #include <iterator>
                using namespace std;
                int size, spare[4];
                int main() {
                #ifndef ONLINE_JUDGE
                    freopen("C:/tests/input.txt", "r", stdin);
                #endif
                    volatile char large[70000000];
                    large[0] = 0;
                    int n, m, rate;
                    scanf("%d %d %d %d", &n, &m, &rate, &size);
                    printf("%d", rate * size);
                    if (rate == 4) fprintf(stderr, "%d", spare[rate]);
                }
                """);
        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.notes.told).singleElement().asString().contains("built as C++14");
            assertThat(solution.verdict(Days.day("4 / 5 / 1 -1")).kind()).isEqualTo(Verdict.Kind.CORRECT);
            assertThat(solution.warnings(Days.day("4 / 5 / 1 -1")))
                    .contains(
                            "old.cpp:14: the compiler warns",
                            "old.cpp:14: with 1 space and 1 car",
                            "index 4 out of bounds");
            assertThat(solution.explain(solution.verdict(Sample.STATEMENT_2.day())))
                    .contains("old.cpp:14: the compiler warns");
        }
    }

    /** Each source has an error on line 2 and another after it. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            gcc     ~ a.c    ~ int main() {/  return first;/  return second;/}
            g++     ~ a.cpp  ~ #include <ostream>/void f(std::ostream &out) { out << f(out, "first"); }/int g = second;
            g++     ~ a.cpp  ~ #include <algorithm>/struct A {} first[2]; void f() { std::sort(first, first + 2); }
            javac   ~ a.java ~ class A {/  int f = first;/  int g = second;/}
            javac   ~ a.java ~ public class A {}/public class First {}/public class second {}
            python3 ~ a.py   ~ if 1:/first/second second
            node    ~ a.js   ~ let a;/let first first;/second second
            rustc   ~ a.rs   ~ fn main() {/  first;/  second;/}
            """)
    void aCompileErrorIsTheFirstErrorWithItsLineAndTheToolsVersion(String tool, String name, String text)
            throws Exception {
        InstalledTools.require(tool);
        Path source = Files.writeString(folder.resolve(name), text.replace('/', '\n'));
        try (BuiltSolution solution = new BuiltSolution()) {
            assertThatThrownBy(() -> solution.of(source)).isInstanceOfSatisfying(CompileError.class, error -> {
                assertThat(error.getMessage())
                        .containsPattern(name + "(:|\", line )2")
                        .contains(text.split("/")[1].strip())
                        .doesNotContain("second", "note:", "solution");
                assertThat(error.tool).containsPattern("[0-9]");
                assertThat(new Report.NotCompiled(name, error.getMessage(), error.tool).firstLine())
                        .containsIgnoringCase("error")
                        .hasLineCount(1);
            });
        }
    }

    /** The one error is on the line with "typo". */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            g++  ~ a.cpp ~ as C++20 ~ #include <set>/bool b = std::set<int>().contains(1);/int c = typo;
            g++  ~ a.cpp ~ as C++14 ~ #include <iterator>/using namespace std; int size; int b = size;/int c = typo;
            g++  ~ a.cpp ~ as C++17 ~ #include <numeric>/template <class T> int f(T t) { return t.typo; }/int b = f(1);/int c = std::gcd(1, 2);
            g++  ~ a.cpp ~ as C++20 ~ #include <set>/int typo();/int main() { return std::set<int>().contains(typo()); }
            gcc  ~ a.c   ~ as C17   ~ int main() {/for (int i = 0; i < 1; i++) {}/return typo; }
            node ~ a.js  ~ Node.js  ~ import {/readFileSync } from 'fs';/let typo typo;
            """)
    void ofSeveralWaysToCompileTheOneThatGotFurthestIsShown(String tool, String name, String way, String text)
            throws Exception {
        InstalledTools.require(tool);
        InstalledTools.requireStandard(tool, way);
        Path source = Files.writeString(folder.resolve(name), text.replace('/', '\n'));
        try (BuiltSolution solution = new BuiltSolution()) {
            assertThatThrownBy(() -> solution.of(source)).isInstanceOfSatisfying(CompileError.class, error -> {
                assertThat(error.getMessage()).contains("typo");
                assertThat(error.tool).contains(way);
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            import {/readFileSync } from 'fs';/readFileSync(0);
            await 0;
            export const a = 1;
            const fs = require('fs'), text = `/import 'it'`;
            """)
    void nodeDecidesWhetherASourceIsAModule(String start) throws Exception {
        InstalledTools.require("node");
        Path source = Files.writeString(folder.resolve("a.js"), start.replace('/', '\n') + "\nconsole.log(16200);");
        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).kind()).isEqualTo(Verdict.Kind.CORRECT);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "class Mine;class Main;public class Z,Z",
        "class Main;class Mine,Mine",
        "class A;class Main;class Solution,Main",
        "class A;class Solution,Solution"
    })
    void ofSeveralJavaClassesWithMainTheLikeliestRunsWithANotice(String classes, String chosen) throws Exception {
        InstalledTools.require("javac");
        String text = Arrays.stream(classes.split(";"))
                .map(head -> head + " { public static void main(String[] a) { System.out.println("
                        + (head.endsWith(" " + chosen) ? 16200 : 0) + "); } }")
                .collect(Collectors.joining("\n"));
        try (BuiltSolution solution = new BuiltSolution().of(Files.writeString(folder.resolve("Mine.java"), text))) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).kind()).isEqualTo(Verdict.Kind.CORRECT);
            assertThat(solution.notes.told).singleElement().asString().contains("runs " + chosen + ", not ");
        }
    }

    @Test
    void aJavaSourceInCodePage949HasItsOwnNames() throws Exception {
        InstalledTools.require("javac");
        String text =
                Files.readString(Solutions.FOLDER.resolve("Parking.java")).replace("class Parking", "public class 주차장");
        Path source = Files.write(folder.resolve("a.java"), text.getBytes(Charset.forName("x-windows-949")));
        try (BuiltSolution solution = new BuiltSolution().of(source)) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).kind()).isEqualTo(Verdict.Kind.CORRECT);
        }
    }
}
