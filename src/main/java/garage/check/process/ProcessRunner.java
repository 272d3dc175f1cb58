package garage.check.process;

import static java.nio.charset.StandardCharsets.US_ASCII;

import garage.check.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** A temporary folder and the processes run from it. Closing it, or the JVM's exit, removes both. */
public final class ProcessRunner implements AutoCloseable {
    public static final int MOST_OUTPUT_BYTES = 1 << 20;

    private static final int MOST_ERROR_BYTES = 1 << 14;
    private static final long POLL_MILLIS = 50;

    private final Path folder = Files.createTempDirectory("garage-check-");
    private final Set<Long> strangers =
            ProcessHandle.allProcesses().map(ProcessHandle::pid).collect(Collectors.toSet());
    private final Set<ProcessTree> running = ConcurrentHashMap.newKeySet();
    private final Thread onExit = new Thread(this::clear, "garage-clean-up");
    private boolean closed;

    public ProcessRunner() throws IOException {
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Path folder() {
        return folder;
    }

    public Run run(List<String> command, String input, Duration timeout) throws IOException, InterruptedException {
        long deadline;
        Path inputFile;
        ProcessTree tree;
        synchronized (this) {
            if (closed) {
                throw new InterruptedException();
            }
            // From a file, input cannot block on a program that never reads it.
            inputFile = Files.write(Files.createTempFile(folder, "day", ".in"), input.getBytes(US_ASCII));
            ProcessBuilder builder = new ProcessBuilder(command).redirectInput(inputFile.toFile());
            // What a killed compiler or solution leaves in its temporary folder then goes with ours.
            List.of("TMPDIR", "TMP", "TEMP")
                    .forEach(name -> builder.environment().put(name, folder.toString()));
            tree = new ProcessTree(builder, strangers);
            deadline = System.nanoTime() + timeout.toNanos();
            running.add(tree);
        }
        CapturedOutput output = new CapturedOutput(tree.root.getInputStream(), MOST_OUTPUT_BYTES);
        CapturedOutput errors = new CapturedOutput(tree.root.getErrorStream(), MOST_ERROR_BYTES);
        boolean exited;
        try {
            exited = await(tree, output, deadline);
        } finally {
            tree.end();
            tree.root.onExit().join();
            running.remove(tree);
            delete(inputFile);
        }
        output.finish();
        errors.finish();
        Run.Ending ending =
                output.overflowed() ? Run.Ending.FLOODED : exited ? Run.Ending.EXITED : Run.Ending.TIMED_OUT;
        return new Run(ending, tree.root.exitValue(), output.start(), errors.start(), errors.end());
    }

    private static boolean await(ProcessTree tree, CapturedOutput output, long deadline) throws InterruptedException {
        while (!tree.root.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (output.overflowed() || System.nanoTime() - deadline > 0) {
                return false;
            }
            tree.watch();
        }
        return true;
    }

    private synchronized void clear() {
        closed = true;
        running.forEach(ProcessTree::end);
        delete(folder);
    }

    private static void delete(Path path) {
        File[] children = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)
                ? path.toFile().listFiles()
                : null;
        if (children != null) {
            Arrays.stream(children).map(File::toPath).forEach(ProcessRunner::delete);
        }
        // One file that is still locked, as happens on Windows, must not keep the others from going.
        path.toFile().delete();
    }

    @Override
    public void close() {
        clear();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException e) {
            // The JVM is already exiting, and the hook finds nothing left to do.
        }
    }
}
