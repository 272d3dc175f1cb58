package garage.check.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.Solutions;
import garage.check.compile.CompileError;
import garage.check.compile.ToolFinder;
import garage.check.process.Invocation;
import garage.check.process.ProcessRunner;
import garage.check.process.ScratchFolder;
import garage.check.trial.CheckStopped;
import garage.check.trial.Verdict;
import garage.input.Sample;
import garage.simulation.Day;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Old and odd tools, played by scripts that stand before the real ones on the PATH. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows does not run shell scripts")
class ToolsTest {
    private static final Day DAY = Sample.STATEMENT_2.day();

    @TempDir
    Path folder;

    /** The script runs first, and then the real tool unless the script has exited. */
    private BuiltSolution builtWith(String tool, String script, String name, String text) throws Exception {
        Path standIn = Files.writeString(folder.resolve(tool), "#!/bin/sh\n" + script + "\nexec " + tool + " \"$@\"\n");
        assertThat(standIn.toFile().setExecutable(true)).isTrue();
        BuiltSolution solution = new BuiltSolution();
        try {
            return solution.of(Files.writeString(folder.resolve(name), text), folder.toString());
        } catch (CompileError | CheckStopped e) {
            solution.close();
            throw e;
        }
    }

    private static String right(String file) throws IOException {
        return Files.readString(Solutions.FOLDER.resolve(file));
    }

    @Test
    void onlyTheStandardsThatAnOldCompilerTakesAreTried() throws Exception {
        InstalledTools.require("gcc");
        String old = "case \"$*\" in *gnu17*) echo 'gcc: error: unrecognized command line option' >&2; exit 1;; esac";
        try (BuiltSolution solution = builtWith("gcc", old, "a.c", right("right.c"))) {
            assertThat(solution.verdict(DAY).kind()).isEqualTo(Verdict.Kind.CORRECT);
            assertThat(solution.notes.told).isEmpty();
        }
        assertThatThrownBy(() -> builtWith("gcc", old, "a.c", "int main() { return missing; }"))
                .hasMessageContainingAll("a.c:1", "missing");
    }

    @Test
    void cThatOnlyTheNewestStandardTakesIsBuiltAsThat() throws Exception {
        InstalledTools.require("gcc");
        // The stand-in plays a compiler with C23, whatever the real one has.
        String newest = "case \"$*\" in *gnu23*) set -- $(echo \"$*\" | sed s/std=gnu23/std=gnu11/) -Dnullptr=0;; esac";
        try (BuiltSolution solution = builtWith("gcc", newest, "a.c", right("right.c") + "int *none = nullptr;")) {
            assertThat(solution.notes.told).singleElement().asString().contains("built as C23");
        }
    }

    @Test
    void aCompilerWithNoCatchAllHeaderGetsOurs() throws Exception {
        InstalledTools.require("g++");
        String needsOurs = "case \"$*\" in *solution*) set -- -include include/bits/stdc++.h \"$@\";; esac";
        try (BuiltSolution solution =
                builtWith("g++", needsOurs, "a.cpp", "int main() { std::cout << std::vector<int>(16200).size(); }")) {
            assertThat(solution.verdict(DAY).kind()).isEqualTo(Verdict.Kind.CORRECT);
        }
    }

    @Test
    void aCompilerThatFailsOnItsOwnHeaderIsNotBlamedOnTheSolution() throws Exception {
        InstalledTools.require("g++");
        String broken = "for word; do case $word in *.cpp) file=$word;; esac; done\n"
                + "case \"$*\" in *++17*|*++2*) grep -q stdc++ $file && echo 'bits/fs_path.h:237:47: error: no match' >&2 && exit 1;; esac";
        String header = "#if 0\n#include <bits/stdc++.h>\n#endif\n";
        try (BuiltSolution solution = builtWith("g++", broken, "a.cpp", header + "int main() {}")) {
            assertThat(solution.notes.told).isEmpty();
        }
        assertThatThrownBy(() -> builtWith("g++", broken, "a.cpp", header + "int main() { return missing; }"))
                .hasMessageContainingAll("a.cpp:4", "missing");
    }

    @Test
    void aSanitizerThatNeverStartsIsGivenUpAfterOneRun() throws Exception {
        InstalledTools.require("gcc");
        Path starts = folder.resolve("starts");
        String hangs = "case \"$*\" in *sanitize*) printf '#!/bin/sh\\necho >>" + starts
                + "\\nexec sleep 1000\\n' >watched.exe; chmod +x watched.exe; exit;; esac";
        try (BuiltSolution solution = builtWith("gcc", hangs, "a.c", right("right.c"))) {
            assertThat(solution.warnings(DAY, Sample.STATEMENT_1.day())).isEmpty();
            assertThat(solution.notes.told).singleElement().asString().contains("sanitizers did not start");
            assertThat(Files.exists(starts) ? Files.size(starts) : 0).isLessThanOrEqualTo(1);
        }
    }

    @Test
    void kotlinKeepsTheUsersJavaUnlessItFailsThere() {
        InstalledTools.require("javac");
        String users = System.getenv().getOrDefault("JAVA_HOME", "");
        String reports = "[ $1 = -version ] || { echo \"solution.kt:1:1: error: [$JAVA_HOME]\"; exit 1; }\n";
        assertThatThrownBy(() -> builtWith("kotlinc", reports + "exit 0", "a.kt", ""))
                .hasMessageEndingWith("[" + users + "]");
        String failsOnce = "mkdir '" + folder.resolve("tried") + "' && exit 1; exit 0";
        assertThatThrownBy(() -> builtWith("kotlinc", reports + failsOnce, "a.kt", ""))
                .hasMessageEndingWith("[" + System.getProperty("java.home") + "]");
    }

    @Test
    void aStubIsPassedOverAndAMissingToolSaysWhatToDo() throws Exception {
        for (String place : List.of("stub", "real")) {
            Path tool = Files.createDirectory(folder.resolve(place)).resolve("tool");
            Files.writeString(tool, "#!/bin/sh\necho " + place + " >&2; exit " + (place.equals("stub") ? 1 : 0));
            assertThat(tool.toFile().setExecutable(true)).isTrue();
        }
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            ToolFinder tools =
                    new ToolFinder(runner, folder, folder.resolve("stub").toString(), OperatingSystem.LINUX);
            List<String> usual = List.of(folder.resolve("real").toString());
            assertThat(tools.find("a tool", List.of("tool"), usual, Invocation.of())
                            .line(0))
                    .isEqualTo("real");
            assertThatThrownBy(() -> tools.find("a tool", List.of("tool"), List.of(), Invocation.of()))
                    .hasMessageContainingAll("garage check -- PROGRAM", "says:\n  stub");

            Path own = Files.createFile(folder.resolve("env"));
            assertThat(new ToolFinder(runner, folder, "/usr/bin", OperatingSystem.MAC)
                            .candidates(List.of("env"), List.of(folder.toString())))
                    .startsWith(own.toFile())
                    .endsWith(new File("/usr/bin/env"));
        }
    }
}
