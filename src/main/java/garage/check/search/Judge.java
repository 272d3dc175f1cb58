package garage.check.search;

import garage.check.Trial;
import garage.check.Verdict;
import garage.check.process.ProcessRunner;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs a program on trials, as many at once as there are cores, and remembers every verdict. */
public final class Judge implements AutoCloseable {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private final ProcessRunner runner;
    private final List<String> command;
    private final Duration timeout;
    private final ExecutorService workers = Executors.newFixedThreadPool(CORES);
    private final Map<List<Day>, Verdict> verdicts = new ConcurrentHashMap<>();

    public Judge(ProcessRunner runner, List<String> command, Duration timeout) {
        this.runner = runner;
        this.command = command;
        this.timeout = timeout;
    }

    /** The first failure. A time-out counts only if it happens again with the machine to itself. */
    public Optional<Verdict> firstFailure(Stream<Trial> trials, Runnable passed)
            throws IOException, InterruptedException {
        return first(trials, Duration.ofDays(365), true, verdict -> {
            if (verdict.kind() == Verdict.Kind.CORRECT) {
                passed.run();
            }
            return verdict.kind() != Verdict.Kind.CORRECT;
        });
    }

    /** The first verdict that is wanted, or none if the trials or the time run out. */
    public Optional<Verdict> first(Stream<Trial> trials, Duration budget, Predicate<Verdict> wanted)
            throws IOException, InterruptedException {
        return first(trials, budget, false, wanted);
    }

    /** Verdicts are looked at in the order of their trials, so the result does not depend on which ends first. */
    private Optional<Verdict> first(Stream<Trial> trials, Duration budget, boolean confirm, Predicate<Verdict> wanted)
            throws IOException, InterruptedException {
        long deadline = System.nanoTime() + budget.toNanos();
        Iterator<Trial> waiting = trials.iterator();
        Deque<Future<Verdict>> running = new ArrayDeque<>();
        try {
            while (deadline - System.nanoTime() > 0 && (waiting.hasNext() || !running.isEmpty())) {
                while (waiting.hasNext() && running.size() < CORES) {
                    Trial trial = waiting.next();
                    Verdict known = verdicts.get(trial.days());
                    running.add(
                            known == null
                                    ? workers.submit(() -> run(trial))
                                    : CompletableFuture.completedFuture(known));
                }
                Verdict verdict = running.element().get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                running.remove();
                if (confirm && verdict.kind() == Verdict.Kind.TIME_OUT) {
                    for (Future<Verdict> other : running) {
                        other.get();
                    }
                    verdict = run(verdict.trial());
                }
                if (wanted.test(verdict)) {
                    return Optional.of(verdict);
                }
            }
            return Optional.empty();
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException("the check was stopped", e);
        } finally {
            running.forEach(other -> other.cancel(true));
        }
    }

    private Verdict run(Trial trial) throws IOException, InterruptedException {
        Verdict verdict = Verdict.of(trial, runner.run(command, trial.input(), timeout), timeout);
        verdicts.put(trial.days(), verdict);
        return verdict;
    }

    public List<Verdict> verdicts() {
        return List.copyOf(verdicts.values());
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
