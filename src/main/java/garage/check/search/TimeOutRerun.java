package garage.check.search;

import garage.check.trial.Computer;
import garage.check.trial.ComputerBusy;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Runs an input that timed out again, and believes a second time-out only if the computer was quick before and after it. */
final class TimeOutRerun {
    private static final int MOST_TRIES = 20;

    private final Program program;
    private final Duration timeLimit;
    private final Computer computer;
    /** The quickest run that ended by itself. */
    private Optional<Verdict> quickest = Optional.empty();

    TimeOutRerun(Program program, Duration timeLimit, Computer computer) {
        this.program = program;
        this.timeLimit = timeLimit;
        this.computer = computer;
    }

    void remember(Verdict verdict) {
        if (verdict.run().ending() == Run.Ending.EXITED
                && quickest.filter(known ->
                                known.run().time().compareTo(verdict.run().time()) <= 0)
                        .isEmpty()) {
            quickest = Optional.of(verdict);
        }
    }

    /** No other run of the check may go on meanwhile. */
    Run run(Trial trial) throws IOException, InterruptedException {
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            if (isQuick()) {
                Run run = program.run(trial.input(), timeLimit);
                if (!run.timedOut() || isQuick()) {
                    return run;
                }
            }
        }
        throw new ComputerBusy(
                quickest.isPresent()
                        ? "an input that it had already answered now takes much longer"
                        : "other programs keep taking its time");
    }

    private boolean isQuick() throws IOException, InterruptedException {
        if (computer.waitWhileBusy()) {
            return false;
        }
        if (quickest.isEmpty()) {
            return true;
        }
        Duration generous = quickest.get().run().time().multipliedBy(2).plus(timeLimit.dividedBy(4));
        return !program.run(quickest.get().trial().input(), generous).timedOut();
    }
}
