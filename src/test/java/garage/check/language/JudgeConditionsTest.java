package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the manual promises to a source. Each of these prints the second sample's revenue only if it gets that. */
class JudgeConditionsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            javac ~ a.java ~ class A { static int deep(int n) { return n == 0 ? 16200 : 1 * deep(n - 1); } public static void main(String[] a) { System.out.println(Boolean.getBoolean("ONLINE_JUDGE") ? deep(300000) : 0); } }
            rustc ~ a.rs   ~ fn main() { println!("{}", if cfg!(ONLINE_JUDGE) { i32::try_from(16200u64).unwrap() } else { 0 }); }
            g++   ~ a.cc   ~ extern "C" int puts(const char *); int main() { puts(ONLINE_JUDGE ? "16200" : ""); }
            g++   ~ a.CXX  ~ extern "C" int puts(const char *); int main() { puts("16200"); }
            """)
    void aSourceIsBuiltAndRunAsOnAJudge(String tool, String name, String text) throws Exception {
        InstalledTools.require(tool);
        assertThatItPasses(name, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            g++   ~ -std=gnu++2b   ~ a.cpp ~ as C++23     ~ #include <string>/int main() { return std::string("a").contains('b'); }
            g++   ~ -std=gnu++2b   ~ a.cpp ~ as C++20     ~ #include <set>/int main() { return std::set<int>().contains(1); }
            g++   ~ -std=gnu++2b   ~ a.cpp ~ as C++20     ~ #include <bit>/using namespace std; int byteswap; int main() { return popcount(0u) + byteswap; }
            rustc ~ --edition=2024 ~ a.rs  ~ as Rust 2024 ~ fn f(v: &Vec<u8>) -> impl Sized { v.iter() }/fn main() { f(&vec![]); }
            """)
    void aSourceIsBuiltAsTheOldestNewerVersionThatTakesIt(
            String tool, String option, String name, String version, String text) throws Exception {
        InstalledTools.requireOption(tool, option);
        try (BuiltSolution solution =
                new BuiltSolution().of(Files.writeString(folder.resolve(name), text.replace('/', '\n')))) {
            assertThat(solution.notes.told).singleElement().asString().contains("built " + version);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "on Windows, a program's own file sets its stack")
    void nodeHasALargeStack() throws Exception {
        InstalledTools.require("node");
        assertThatItPasses("a.js", "const deep = n => n ? 1 * deep(n - 1) : 16200; console.log(deep(40000));");
    }

    private void assertThatItPasses(String name, String text) throws Exception {
        try (BuiltSolution solution = new BuiltSolution().of(Files.writeString(folder.resolve(name), text))) {
            assertThat(solution.verdict(Sample.STATEMENT_2.day()).actual()).isEqualTo("printed \"16200\"");
        }
    }
}
