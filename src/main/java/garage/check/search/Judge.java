package garage.check.search;

import garage.check.trial.Computer;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.check.trial.Workers;
import garage.simulation.Day;
import java.io.IOException;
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
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs a program on trials, several at once, and remembers every verdict, but not the streams of its run. */
public final class Judge implements AutoCloseable {
    private final Program program;
    private final Duration timeLimit;
    private final ExecutorService workers;
    private final int atOnce;
    private final Grader grader;
    private final TimeOutRerun timeOuts;
    private final ReadWriteLock machine = new ReentrantReadWriteLock(true);
    /** Only those that were looked at, so that what is known does not depend on which run ends first. */
    private final Map<List<Day>, Verdict> verdicts = new LinkedHashMap<>();

    public Judge(Program program, InputLayout layout, Duration timeLimit, Computer computer) {
        this.program = program;
        this.timeLimit = timeLimit;
        atOnce = computer.cores();
        workers = Executors.newFixedThreadPool(atOnce);
        grader = new Grader(timeLimit);
        timeOuts = new TimeOutRerun(program, timeLimit, computer);
        // The probe is no test, but it shows where the answer stands and how the program ends.
        timeOuts.remember(grader.grade(layout.probe().trial, layout.run()));
    }

    /** The verdict of the first trial whose answers are not right. */
    public Optional<Verdict> firstFailure(Stream<Trial> trials) throws IOException, InterruptedException {
        return first(trials, verdict -> !verdict.hasRightAnswers());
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
                    verdict = grader.grade(trial, run.timedOut() && rerun ? runAlone(trial) : run);
                    timeOuts.remember(verdict);
                    if (rerun || !run.timedOut()) {
                        verdicts.put(trial.days(), verdict.withStreams(Optional.empty()));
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
                ? workers.submit(() -> runBesideOthers(trial))
                : CompletableFuture.completedFuture(known.run());
    }

    private Run runBesideOthers(Trial trial) throws IOException, InterruptedException {
        machine.readLock().lockInterruptibly();
        try {
            return program.run(trial.input(), timeLimit);
        } finally {
            machine.readLock().unlock();
        }
    }

    /** With no other run of the check going on, and at a time when the computer is quick. */
    public Run runAlone(Trial trial) throws IOException, InterruptedException {
        machine.writeLock().lockInterruptibly();
        try {
            return timeOuts.run(trial);
        } finally {
            machine.writeLock().unlock();
        }
    }

    /** A remembered verdict gets its streams from a new run, if that goes the same way. */
    public Verdict withStreams(Verdict verdict) throws IOException, InterruptedException {
        Run before = verdict.run();
        if (before.streams().isPresent()) {
            return verdict;
        }
        Run again = program.run(verdict.trial().input(), timeLimit);
        Verdict second = grader.grade(verdict.trial(), again);
        return second.kind() == verdict.kind() && second.actual().equals(verdict.actual())
                ? verdict.withStreams(again.streams())
                : verdict;
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts.values());
    }

    @Override
    public void close() {
        Workers.stop(workers);
    }
}
