package garage.check.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import garage.Solutions;
import garage.check.trial.Run;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

class ProcessRunnerTest {
    private static final Duration AMPLE = Duration.ofSeconds(100);

    @TempDir
    Path folder;

    private ProcessHandle childOnceStarted() throws Exception {
        Path file = folder.resolve("pid");
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> Files.exists(file) && Files.size(file) > 0);
        return ProcessHandle.of(Long.parseLong(Files.readString(file))).orElseThrow();
    }

    /** A dead process that nobody has reaped still counts as alive, but it no longer has a command. */
    private static void awaitDeath(Optional<ProcessHandle> process) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> process.flatMap(each -> each.info().command()).isEmpty());
    }

    @Test
    void cancellingEndsTheWholeTreeAndClosingRemovesTheFolder() throws Exception {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Path temporary;
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            temporary = scratch.path();
            Future<Run> run = thread.submit(() -> runner.program(
                            Solutions.flawed("parent", folder.resolve("pid").toString()))
                    .run("", AMPLE));
            ProcessHandle child = childOnceStarted();
            assertThat(child.info().command()).isPresent();
            run.cancel(true);
            awaitDeath(Optional.of(child));
        } finally {
            thread.shutdown();
        }
        assertThat(temporary).doesNotExist();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux shows the environment by which an orphan is found")
    void aChildLeftBehindIsEnded() throws Exception {
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            Run run = runner.program(Solutions.flawed(
                            "absent-parent", folder.resolve("pid").toString()))
                    .run("1 1 2 3 1 -1", AMPLE);
            assertThat(run.output().strip()).isEqualTo("done");
            awaitDeath(ProcessHandle.of(Long.parseLong(Files.readString(folder.resolve("pid")))));
        }
    }

    /** On Windows, the children of an earlier process with the same id look just like this one. */
    @Test
    @DisabledOnOs(value = OS.LINUX, disabledReason = "Linux tells the two apart by their environment")
    void aProcessThatIsFirstSeenAfterTheRootsEndIsNotEnded() throws Exception {
        ProcessTree tree = new ProcessTree(
                new ProcessBuilder(
                        Solutions.flawed("absent-parent", folder.resolve("pid").toString())),
                Set.of());
        tree.root.waitFor();
        ProcessHandle stranger = childOnceStarted();

        tree.watch();
        tree.end();
        assertThat(stranger.destroyForcibly())
                .as("it was still there to be ended")
                .isTrue();
    }

    /** The program never ends, so no speed of the machine changes the result. */
    @Test
    void aProgramThatNeverEndsOrReadsTimesOut() throws Exception {
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            Run run = runner.program(Solutions.flawed("idle")).run("1 ".repeat(1 << 20), Duration.ofMillis(300));
            assertThat(run.ending()).isEqualTo(Run.Ending.TIMED_OUT);
        }
    }

    @Test
    void aProgramThatNeverStopsPrintingIsStopped() throws Exception {
        try (ScratchFolder scratch = new ScratchFolder();
                ProcessRunner runner = new ProcessRunner(scratch)) {
            Run run = runner.program(Solutions.flawed("flood")).run("", AMPLE);
            assertThat(run.ending()).isEqualTo(Run.Ending.FLOODED);
            assertThat(run.output().length()).isEqualTo(Run.MOST_OUTPUT_BYTES);
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no drives mounted with noexec")
    void aTemporaryFolderThatRunsNoProgramIsNamedAsTheCause() throws Exception {
        try (ScratchFolder scratch = new ScratchFolder()) {
            Path program = Files.createFile(scratch.path().resolve("program"));
            assertThatThrownBy(() -> scratch.requireRunnable(program)).hasMessageContainingAll("noexec", "TMPDIR");
        }
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenIsNamedAsTheCause() throws Exception {
        try (ScratchFolder scratch = new ScratchFolder()) {
            ScratchFolder.delete(scratch.path());
            assertThatThrownBy(scratch::requireRoom).hasMessageContaining("cannot write in the temporary folder");
        }
    }

    @Test
    void readOnlyFilesAndFoldersDoNotOutliveTheCheck() throws Exception {
        Path temporary;
        try (ScratchFolder scratch = new ScratchFolder()) {
            temporary = scratch.path();
            Path inner = scratch.newFolder();
            assertThat(Files.createFile(inner.resolve("kept")).toFile().setReadOnly())
                    .isTrue();
            inner.toFile().setReadOnly();
            inner.toFile().setReadable(false);
        }
        assertThat(temporary).doesNotExist();
    }
}
