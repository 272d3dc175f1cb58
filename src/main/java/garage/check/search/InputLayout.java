package garage.check.search;

import garage.check.trial.Computer;
import garage.check.trial.Probe;
import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.input.Sample;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Whether a program reads one day or a count of days, found by trying.
 *
 * @param run its run on that probe
 * @param notice what the user must know about the choice
 */
public record InputLayout(Probe probe, Run run, Optional<String> notice) {
    /** "#1", and later "#2". */
    private static final Pattern TWO_LABELS = Pattern.compile("#\\s*1.*#\\s*2", Pattern.DOTALL);

    private static final String READS_A_COUNT = "reads a count of days first";

    public boolean numbered() {
        return probe.trial.numbered();
    }

    public static InputLayout find(Program program, Duration timeLimit, boolean severalDays, Computer computer)
            throws IOException, InterruptedException {
        Program patient = (input, limit) -> {
            Run run = program.run(input, limit);
            return run.timedOut() && computer.waitWhileBusy() ? program.run(input, limit) : run;
        };
        List<Run> runs = new ArrayList<>();
        for (Duration limit : Probe.timeLimits(timeLimit)) {
            runs.clear();
            for (Probe probe : severalDays ? List.of(Probe.SEVERAL_DAYS) : List.of(Probe.values())) {
                Run run = patient.run(probe.trial.input(), limit);
                if (severalDays || probe.isUnderstoodIn(run.output())) {
                    return severalDays || probe == Probe.ONE_DAY
                            ? new InputLayout(probe, run, Optional.empty())
                            : numbered(run, READS_A_COUNT);
                }
                runs.add(run);
            }
            // With no more time to give, a second try is only for a slow spell, which a run that ended rules out.
            long late = runs.stream().filter(Run::timedOut).count();
            if (late == 0 || (late < runs.size() && limit.equals(timeLimit))) {
                break;
            }
        }
        return withoutARightAnswer(patient, runs.get(0), runs.get(1), timeLimit);
    }

    private static InputLayout withoutARightAnswer(Program program, Run one, Run several, Duration timeLimit)
            throws IOException, InterruptedException {
        if (TWO_LABELS.matcher(several.output()).find()
                && !TWO_LABELS.matcher(one.output()).find()) {
            return numbered(several, READS_A_COUNT);
        }
        boolean hasLabel = one.output().contains("#");
        if (hasLabel || failsOnOneDay(program, one, timeLimit)) {
            Run none = program.run("0\n" + Probe.ONE_DAY.trial.input(), timeLimit);
            if (none.succeeded() && none.output().isBlank()) {
                return numbered(several, hasLabel ? READS_A_COUNT : "fails when the input is just one day");
            }
        }
        return new InputLayout(Probe.ONE_DAY, one, Optional.empty());
    }

    /** One run cannot tell a signal from a total that {@code main} returns, so a second day must crash too. */
    private static boolean failsOnOneDay(Program program, Run one, Duration timeLimit)
            throws IOException, InterruptedException {
        ExitCodes codes = new ExitCodes(OperatingSystem.CURRENT);
        String other = new Trial(List.of(Sample.STATEMENT_1.day()), false, "").input();
        return one.ending() != Run.Ending.EXITED
                || (codes.isCrash(one) && codes.isCrash(program.run(other, timeLimit)));
    }

    private static InputLayout numbered(Run run, String reason) {
        return new InputLayout(
                Probe.SEVERAL_DAYS,
                run,
                Optional.of("your program " + reason
                        + ", so it is checked with several days per input, and one line such as \"#1 5300\" per day; the IOI task"
                        + " has one day and no count"));
    }
}
