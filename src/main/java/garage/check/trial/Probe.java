package garage.check.trial;

import garage.simulation.Day;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The inputs that show a program's habits. They are so easy that nearly any program gets them right. */
public enum Probe {
    ONE_DAY(37),
    SEVERAL_DAYS(37, 41);

    /** A program that is given the wrong layout may well hang, so the first tries get no more time than this. */
    private static final Duration FIRST_TRY = Duration.ofSeconds(2);

    @SuppressWarnings("ImmutableEnumChecker") // A day is never written to.
    public final Trial trial;

    /** No likely debug value equals these revenues, and with two cars no single fee does. */
    Probe(int... rates) {
        List<Day> days = Arrays.stream(rates)
                .mapToObj(rate -> new Day(new int[] {rate}, new int[] {9973, 4001}, new int[] {1, -1, 2, -2}))
                .toList();
        trial = new Trial(days, days.size() > 1, "a probe");
    }

    /** The second is for when a run timed out under the first. */
    public static List<Duration> timeLimits(Duration timeLimit) {
        return List.of(Collections.min(List.of(FIRST_TRY, timeLimit)), timeLimit);
    }

    /** Whether the output has a revenue or a fee that only a program which read this input can know. */
    public boolean isUnderstoodIn(String output) {
        String digits = output.replace(",", "");
        long fee = trial.days().get(trial.days().size() - 1).fee(1, 1);
        return digits.contains(Long.toString(fee))
                || trial.rightAnswers().stream().map(BigInteger::toString).anyMatch(digits::contains);
    }
}
