package garage.check.search;

import garage.check.trial.Program;
import garage.check.trial.Run;
import garage.check.trial.Trial;
import garage.simulation.Day;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a program takes its input and gives its answers, found by trying.
 *
 * @param probe a trial so easy that nearly any program gets it right
 */
public record InputLayout(Trial probe, AnswerReader reader) {
    // No other number in these inputs, and no likely debug value, equals their revenues.
    private static final Day FIRST = new Day(new int[] {37}, new int[] {9973}, new int[] {1, -1});
    private static final Day SECOND = new Day(new int[] {41}, new int[] {8191}, new int[] {1, -1});
    private static final Trial ONE_DAY = new Trial(List.of(FIRST), false, "a day with one car");
    private static final Trial SEVERAL_DAYS = new Trial(List.of(FIRST, SECOND), true, "two days with one car each");

    /** A program that is given the wrong layout may well hang, so the first tries get no more time than this. */
    private static final Duration FIRST_TRY = Duration.ofSeconds(2);

    private static final Pattern TWO_NUMBERED_DAYS = Pattern.compile("#\\s*1.*#\\s*2", Pattern.DOTALL);

    public boolean numbered() {
        return probe.numbered();
    }

    public static InputLayout find(Program program, Duration timeLimit, boolean severalDays)
            throws IOException, InterruptedException {
        Run one = new Run(Run.Ending.EXITED, 0, "", "");
        Run several = one;
        for (Duration limit : List.of(Collections.min(List.of(FIRST_TRY, timeLimit)), timeLimit)) {
            if (!severalDays) {
                one = program.run(ONE_DAY.input(), limit);
                if (showsARevenue(ONE_DAY, one)) {
                    return of(ONE_DAY, one);
                }
            }
            several = program.run(SEVERAL_DAYS.input(), limit);
            if (showsARevenue(SEVERAL_DAYS, several)) {
                return of(SEVERAL_DAYS, several);
            }
            if (one.ending() != Run.Ending.TIMED_OUT && several.ending() != Run.Ending.TIMED_OUT) {
                break;
            }
        }
        return severalDays || countsDays(program, one, several, timeLimit)
                ? of(SEVERAL_DAYS, several)
                : of(ONE_DAY, one);
    }

    private static InputLayout of(Trial probe, Run run) {
        return new InputLayout(probe, AnswerReader.learn(probe, run.output()));
    }

    private static boolean showsARevenue(Trial trial, Run run) {
        String digits = run.output().replace(",", "");
        return trial.days().stream().anyMatch(day -> digits.contains(Long.toString(day.fee(1, 1))));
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
        Run none = program.run("0\n" + ONE_DAY.input(), timeLimit);
        return none.succeeded() && none.output().isBlank();
    }
}
