package garage.check.search;

import garage.check.trial.Excerpt;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.simulation.Day;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayDeque;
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

/** Runs a program on trials, as many at once as there are cores, and remembers every verdict. */
public final class Judge implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    /** So that a core need not idle while the oldest run is a slow one. */
    private static final int QUEUED = 2 * CORES;

    private final Program program;
    private final AnswerReader reader;
    private final Duration timeLimit;
    private final ExecutorService workers = Executors.newFixedThreadPool(CORES);
    private final ReadWriteLock machine = new ReentrantReadWriteLock(true);
    /** Only those that were looked at, so that what is known does not depend on which run ends first. */
    private final Map<List<Day>, Verdict> verdicts = new LinkedHashMap<>();

    public Judge(Program program, AnswerReader reader, Duration timeLimit) {
        this.program = program;
        this.reader = reader;
        this.timeLimit = timeLimit;
    }

    public Verdict verdict(Trial trial) throws IOException, InterruptedException {
        return first(Stream.of(trial), verdict -> true).orElseThrow();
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
        Deque<Future<Verdict>> running = new ArrayDeque<>();
        try {
            while (waiting.hasNext() || !running.isEmpty()) {
                while (running.size() < QUEUED && waiting.hasNext()) {
                    running.add(start(waiting.next()));
                }
                Verdict verdict = running.element().get();
                running.remove();
                if (rerun
                        && verdict.kind() == Verdict.Kind.TIME_OUT
                        && !verdicts.containsKey(verdict.trial().days())) {
                    verdict = run(verdict.trial(), machine.writeLock());
                }
                if (rerun || verdict.kind() != Verdict.Kind.TIME_OUT) {
                    verdicts.put(verdict.trial().days(), verdict);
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
            // The last first, or a worker that is set free would start one of them.
            running.descendingIterator().forEachRemaining(other -> other.cancel(true));
        }
    }

    private Future<Verdict> start(Trial trial) {
        Verdict known = verdicts.get(trial.days());
        return known == null
                ? workers.submit(() -> run(trial, machine.readLock()))
                : CompletableFuture.completedFuture(known);
    }

    private Verdict run(Trial trial, Lock share) throws IOException, InterruptedException {
        String input = trial.input();
        Run run;
        share.lockInterruptibly();
        try {
            run = program.run(input, timeLimit);
        } finally {
            share.unlock();
        }
        return judge(trial, run);
    }

    private Verdict judge(Trial trial, Run run) {
        if (run.ending() == Run.Ending.FLOODED) {
            String actual = "printed more than " + (Run.MOST_OUTPUT_BYTES >> 20) + " MiB, starting with "
                    + quoted(run.output());
            return Verdict.unanswered(trial, Verdict.Kind.FLOOD, actual, "");
        }
        if (run.ending() == Run.Ending.TIMED_OUT) {
            String seconds = BigDecimal.valueOf(timeLimit.toMillis(), 3)
                    .stripTrailingZeros()
                    .toPlainString();
            String printed = run.output().isBlank() ? "" : ", and had printed " + quoted(run.output());
            return Verdict.unanswered(
                    trial, Verdict.Kind.TIME_OUT, "was still running after " + seconds + " s" + printed, "");
        }
        if (run.exitCode() != 0) {
            return Verdict.unanswered(trial, Verdict.Kind.CRASH, ExitCodes.describe(run.exitCode()), run.errors());
        }
        return reader.read(trial, run.output())
                .map(answers -> compare(trial, answers, run.output()))
                .orElseGet(() -> Verdict.unanswered(
                        trial, Verdict.Kind.WRONG_FORMAT, "printed " + quoted(run.output()), run.errors()));
    }

    private static Verdict compare(Trial trial, AnswerReader.Answers answers, String output) {
        List<BigInteger> right = AnswerReader.expected(trial);
        for (int day = 1; day <= right.size(); day++) {
            BigInteger answer = answers.values().get(day - 1);
            if (!answer.equals(right.get(day - 1))) {
                String actual = answers.formatError().isPresent()
                        ? "printed " + answer + " as the revenue"
                        : "printed " + (trial.numbered() ? "#" + day + " " : "") + answer;
                return new Verdict(
                        trial, Verdict.Kind.WRONG_ANSWER, answers.values(), day, actual, "", answers.formatError());
            }
        }
        return new Verdict(
                trial,
                Verdict.Kind.CORRECT,
                answers.values(),
                1,
                "printed " + quoted(output),
                "",
                answers.formatError());
    }

    private static String quoted(String output) {
        return output.isBlank() ? "nothing" : '"' + Excerpt.inline(output) + '"';
    }

    /** How many different trials have been judged. */
    public int runs() {
        return verdicts.size();
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts.values());
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
