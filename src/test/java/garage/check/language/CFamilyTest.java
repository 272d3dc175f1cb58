package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.compile.BuildRunner;
import garage.check.compile.SourceFile;
import garage.check.compile.ToolFinder;
import garage.check.language.cfamily.CCompiler;
import garage.check.process.Invocation;
import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.system.OperatingSystem;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What C and C++ are linked with, and how their errors are worded. Nothing is built. */
class CFamilyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Target: x86_64-pc-windows-msvc,'-Wl,/STACK:268435456 windows.c'",
        "gcc (tdm64-1) 4.9.2,'-Wl,--stack,268435456 windows.c -static -lm'"
    })
    void onWindowsEachLinkerGetsItsOwnOptions(String version, String options) throws Exception {
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            BuildRunner builds =
                    new BuildRunner(runner, new SourceFile(Solutions.FOLDER.resolve("right.c"), new C()), folder);
            assertThat(new CCompiler(new ToolFinder.Tool(Invocation.of(), version), builds, ".c")
                            .linking(OperatingSystem.WINDOWS))
                    .containsExactly(options.split(" "));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ==1==ERROR: AddressSanitizer: TRAP on unknown address 0x1 (pc 0x2)  | it fails a check that the compiler put in
            ==1==ERROR: AddressSanitizer: ILL on unknown address 0x1 (pc 0x2)   | it fails a check that the compiler put in
            ==1==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60  | it reads or writes outside an array
            terminate called after throwing an instance of 'std::bad_alloc'     | it throws std::bad_alloc, and nothing catches it
            """)
    void aSanitizersCauseIsASentence(String trace, String sentence) {
        assertThat(new Cpp().causeIn(trace).orElseThrow()).startsWith(sentence);
    }
}
