package garage.check.search;

import garage.check.trial.Probe;
import garage.check.trial.Program;
import garage.check.trial.Run;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Whether a program reads one day or a count of days, found by trying. {@code run} is its run on that probe. */
public record InputLayout(Probe probe, Run run) {
    private static final Pattern TWO_NUMBERED_DAYS = Pattern.compile("#\\s*1.*#\\s*2", Pattern.DOTALL);

    public boolean numbered() {
        return probe.trial.numbered();
    }

    public static InputLayout find(Program program, Duration timeLimit, boolean severalDays)
            throws IOException, InterruptedException {
        List<InputLayout> tried = new ArrayList<>();
        for (Duration limit : Probe.timeLimits(timeLimit)) {
            tried.clear();
            for (Probe probe : severalDays ? List.of(Probe.SEVERAL_DAYS) : List.of(Probe.values())) {
                Run run = program.run(probe.trial.input(), limit);
                if (severalDays || probe.isUnderstoodIn(run.output())) {
                    return new InputLayout(probe, run);
                }
                tried.add(new InputLayout(probe, run));
            }
            if (tried.stream().noneMatch(layout -> layout.run.ending() == Run.Ending.TIMED_OUT)) {
                break;
            }
        }
        return tried.get(countsDays(program, tried.get(0).run, tried.get(1).run, timeLimit) ? 1 : 0);
    }

    /** For a program that gets even the easiest day wrong: it numbers two days, or has nothing to say about none. */
    private static boolean countsDays(Program program, Run one, Run several, Duration timeLimit)
            throws IOException, InterruptedException {
        if (several.succeeded() && TWO_NUMBERED_DAYS.matcher(several.output()).find()) {
            return true;
        }
        if (one.succeeded() && !one.output().contains("#")) {
            return false;
        }
        Run none = program.run("0\n" + Probe.ONE_DAY.trial.input(), timeLimit);
        return none.succeeded() && none.output().isBlank();
    }
}
