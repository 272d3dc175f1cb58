package garage.check.search;

import garage.check.trial.Excerpt;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.input.Wording;
import garage.simulation.Day;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs a program on trials, several at once, and remembers every verdict. */
public final class Judge implements AutoCloseable {
    private final Program program;
    private final Duration timeLimit;
    private final ExecutorService workers;
    private final int atOnce;
    private final AnswerReader reader = new AnswerReader();
    private final ReadWriteLock machine = new ReentrantReadWriteLock(true);
    /** Only those that were looked at, so that what is known does not depend on which run ends first. */
    private final Map<List<Day>, Verdict> verdicts = new LinkedHashMap<>();

    public Judge(Program program, InputLayout layout, Duration timeLimit, int workers) {
        this.program = program;
        this.timeLimit = timeLimit;
        this.workers = Executors.newFixedThreadPool(workers);
        atOnce = workers;
        if (layout.probe().isUnderstoodIn(layout.run().output())) {
            reader.read(layout.probe().trial, layout.run().output());
        }
    }

    /** The verdict of the first trial that is not answered correctly. */
    public Optional<Verdict> firstFailure(Stream<Trial> trials) throws IOException, InterruptedException {
        return first(trials, verdict -> !verdict.isCorrect());
    }

    /** The first verdict that is wanted. A time-out counts only if it happens again with the machine to itself. */
    public Optional<Verdict> first(Stream<Trial> trials, Predicate<Verdict> wanted)
            throws IOException, InterruptedException {
        return first(trials, true, wanted);
    }

    /** For a caller that draws nothing from a time-out, and so need not wait for it twice. */
    public Optional<Verdict> firstWithoutReruns(Stream<Trial> trials, Predicate<Verdict> wanted)
            throws IOException, InterruptedException {
        return first(trials, false, wanted);
    }

    private Optional<Verdict> first(Stream<Trial> trials, boolean rerun, Predicate<Verdict> wanted)
            throws IOException, InterruptedException {
        Iterator<Trial> waiting = trials.iterator();
        Deque<Map.Entry<Trial, Future<Run>>> running = new ArrayDeque<>();
        try {
            while (waiting.hasNext() || !running.isEmpty()) {
                while (running.size() < atOnce && waiting.hasNext()) {
                    Trial trial = waiting.next();
                    running.add(Map.entry(trial, start(trial)));
                }
                Trial trial = running.element().getKey();
                Run run = running.element().getValue().get();
                running.remove();
                Verdict verdict = verdicts.get(trial.days());
                if (verdict == null) {
                    boolean timedOut = run.ending() == Run.Ending.TIMED_OUT;
                    verdict = judge(trial, timedOut && rerun ? run(trial, machine.writeLock()) : run);
                    if (rerun || !timedOut) {
                        verdicts.put(trial.days(), verdict);
                    }
                }
                if (wanted.test(verdict)) {
                    return Optional.of(verdict);
                }
            }
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException bug) {
                throw bug;
            }
            throw e.getCause() instanceof IOException cause ? cause : new IOException("the check was stopped", e);
        } finally {
            running.forEach(other -> other.getValue().cancel(true));
        }
    }

    private Future<Run> start(Trial trial) {
        Verdict known = verdicts.get(trial.days());
        return known == null
                ? workers.submit(() -> run(trial, machine.readLock()))
                : CompletableFuture.completedFuture(known.run());
    }

    private Run run(Trial trial, Lock share) throws IOException, InterruptedException {
        share.lockInterruptibly();
        try {
            return program.run(trial.input(), timeLimit);
        } finally {
            share.unlock();
        }
    }

    private Verdict judge(Trial trial, Run run) {
        String printed = Excerpt.quoted(run.output());
        if (run.ending() == Run.Ending.FLOODED) {
            String actual = "printed more than " + (Run.MOST_OUTPUT_BYTES >> 20) + " MiB, starting with " + printed;
            return unanswered(trial, run, Verdict.Kind.FLOOD, actual);
        }
        if (run.ending() == Run.Ending.TIMED_OUT) {
            String actual = "was still running after " + Wording.seconds(timeLimit)
                    + (run.output().isBlank() ? "" : ", and had printed " + printed);
            return unanswered(trial, run, Verdict.Kind.TIME_OUT, actual);
        }
        String ended = ExitCodes.describe(run.exitCode(), OperatingSystem.CURRENT);
        // What a crash cut short is no evidence of where the answers stand.
        boolean crashed = ExitCodes.isCrash(run);
        AnswerReader.Reading reading = (crashed ? new AnswerReader() : reader).read(trial, run.output());
        List<BigInteger> answers = reading.answers();
        List<BigInteger> right = trial.rightAnswers();
        String actual = "printed " + printed + (run.succeeded() ? "" : " and " + ended);
        // After a crash, a last number that is right may be only a running total.
        if (answers.equals(right) && !(crashed && reading.formatError().isPresent())) {
            return new Verdict(trial, run, Verdict.Kind.CORRECT, answers, actual, reading.formatError());
        }
        if (crashed || (answers.isEmpty() && !run.succeeded())) {
            return unanswered(trial, run, Verdict.Kind.CRASH, run.output().isBlank() ? ended : actual);
        }
        if (answers.isEmpty()) {
            return new Verdict(trial, run, Verdict.Kind.WRONG_FORMAT, answers, actual, reading.formatError());
        }
        int day = Arrays.mismatch(answers.toArray(), right.toArray());
        String wrong = reading.formatError().isEmpty()
                ? (trial.numbered() ? "#" + (day + 1) + " " : "") + answers.get(day)
                : answers.get(day) + " as its last number" + (answers.size() > 1 ? " for that day" : "");
        return new Verdict(trial, run, Verdict.Kind.WRONG_ANSWER, answers, "printed " + wrong, reading.formatError());
    }

    private static Verdict unanswered(Trial trial, Run run, Verdict.Kind kind, String actual) {
        return new Verdict(trial, run, kind, List.of(), actual, Optional.empty());
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts.values());
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
