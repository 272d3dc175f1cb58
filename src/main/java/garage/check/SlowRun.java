package garage.check;

import garage.check.search.Judge;
import garage.check.trial.ComputerBusy;
import garage.check.trial.Finding;
import garage.check.trial.Printed;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.input.Wording;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Warns of a right program that would be too slow for the task. */
final class SlowRun {
    static final Duration TASKS_LIMIT = Duration.ofSeconds(1);

    private SlowRun() {}

    /** Other runs may have slowed this one, so it must be too slow alone as well. */
    static Optional<Finding> warning(Judge judge, Verdict slowest) throws IOException, InterruptedException {
        if (isInTime(slowest.run())) {
            return Optional.empty();
        }
        try {
            return Optional.of(judge.runAlone(slowest.trial()))
                    .filter(alone -> !isInTime(alone))
                    .map(alone -> new Finding(words(slowest.trial(), alone)));
        } catch (ComputerBusy e) {
            // Then no time says anything, and the answers were still right.
            return Optional.empty();
        }
    }

    private static boolean isInTime(Run run) {
        return run.time().compareTo(TASKS_LIMIT) <= 0;
    }

    private static String words(Trial trial, Run alone) {
        long errorBytes =
                alone.streams().map(streams -> streams.errors().leftOut()).orElse(0L);
        return "With " + trial.size() + ", your program " + (alone.timedOut() ? "was still running after " : "took ")
                + Wording.seconds(alone.time()) + " when it ran alone. That is over the task's limit of "
                + Wording.seconds(TASKS_LIMIT) + "."
                + (errorBytes == 0
                        ? ""
                        : " It wrote more than " + Wording.grouped((errorBytes + Printed.PART_BYTES) >> 10)
                                + " KiB to standard error; look for a debug print.");
    }
}
