package garage.check.process;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import garage.check.trial.Printed;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.input.CharsetGuess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Runs the processes of one check. Closing it ends them all. */
public final class ProcessRunner implements AutoCloseable {

    private static final int MOST_ERROR_BYTES = 1 << 16;
    private static final long POLL_MILLIS = 50;

    /** They mean nothing on standard error. In the output they are a mistake, and stay. */
    private static final Pattern COLOUR_CODE = Pattern.compile("\\e\\[[0-9;:]*[mK]");

    private final ScratchFolder scratch;
    private final Set<String> strangers = ProcessTree.everyProcess();
    private final Set<ProcessTree> running = ConcurrentHashMap.newKeySet();
    private final AtomicInteger inputs = new AtomicInteger();

    /** Many may start at once, but none while the others are being ended. */
    private final ReadWriteLock starting = new ReentrantReadWriteLock();

    private boolean closed;

    public ProcessRunner(ScratchFolder scratch) {
        this.scratch = scratch;
    }

    public ScratchFolder scratch() {
        return scratch;
    }

    /** A command as it stands, run in the current folder. */
    public Program program(List<String> command) {
        return (input, timeLimit) -> run(new ProcessBuilder(command), input, timeLimit);
    }

    /** For a program that may write in any character set. */
    public Run run(ProcessBuilder builder, String input, Duration timeLimit) throws IOException, InterruptedException {
        return run(builder, input, () -> timeLimit, CharsetGuess::decodeCode);
    }

    /** For one that was built or told to write UTF-8. The time limit is asked for again and again while it runs. */
    public Run runInUtf8(ProcessBuilder builder, String input, Supplier<Duration> timeLimit)
            throws IOException, InterruptedException {
        return run(builder, input, timeLimit, bytes -> new String(bytes, UTF_8));
    }

    private Run run(
            ProcessBuilder builder, String input, Supplier<Duration> timeLimit, Function<byte[], String> decoding)
            throws IOException, InterruptedException {
        Path inputFile = scratch.path().resolve("day" + inputs.incrementAndGet() + ".in");
        ProcessTree tree = start(builder, inputFile, input);
        long start = System.nanoTime();
        CapturedOutput output =
                new CapturedOutput(tree.root.getInputStream(), Run.MOST_OUTPUT_BYTES, Printed.PART_BYTES, decoding);
        CapturedOutput errors =
                new CapturedOutput(tree.root.getErrorStream(), Printed.PART_BYTES, MOST_ERROR_BYTES, decoding);
        boolean exited;
        Duration time;
        try {
            exited = await(
                    tree,
                    output,
                    () -> System.nanoTime() - start > timeLimit.get().toNanos());
            time = Duration.ofNanos(System.nanoTime() - start);
        } finally {
            tree.end();
            if (tree.root.isAlive()) {
                tree.root.onExit().join();
            }
            running.remove(tree);
            inputFile.toFile().delete();
        }
        output.finish();
        errors.finish();
        Run.Ending ending =
                output.overflowed() ? Run.Ending.FLOODED : exited ? Run.Ending.EXITED : Run.Ending.TIMED_OUT;
        return new Run(
                        ending,
                        tree.root.exitValue(),
                        output.start(),
                        errors.end(),
                        time,
                        Optional.of(new Run.Streams(output.printed(), errors.printed())))
                .reworded(
                        UnaryOperator.identity(),
                        errorText -> COLOUR_CODE.matcher(errorText).replaceAll(""));
    }

    private ProcessTree start(ProcessBuilder builder, Path inputFile, String input)
            throws IOException, InterruptedException {
        starting.readLock().lock();
        try {
            if (closed) {
                throw new InterruptedException();
            }
            // From a file, input cannot block on a program that never reads it.
            builder.redirectInput(
                    Files.write(inputFile, input.getBytes(US_ASCII)).toFile());
            // What a killed compiler or solution leaves in its temporary folder then goes with ours.
            List.of("TMPDIR", "TMP", "TEMP")
                    .forEach(name ->
                            builder.environment().put(name, scratch.path().toString()));
            ProcessTree tree = new ProcessTree(builder, strangers);
            running.add(tree);
            return tree;
        } finally {
            starting.readLock().unlock();
        }
    }

    private static boolean await(ProcessTree tree, CapturedOutput output, BooleanSupplier isLate)
            throws InterruptedException {
        while (!tree.root.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            if (output.overflowed() || isLate.getAsBoolean()) {
                return false;
            }
            tree.watch();
        }
        return true;
    }

    @Override
    public void close() {
        starting.writeLock().lock();
        try {
            closed = true;
            running.forEach(ProcessTree::end);
        } finally {
            starting.writeLock().unlock();
        }
    }
}
