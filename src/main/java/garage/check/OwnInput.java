package garage.check;

import garage.check.trial.Trial;
import garage.check.trial.Verdict;
import garage.simulation.Day;
import java.util.List;

/**
 * An input that the user wants a solution run on.
 *
 * @param day the number of the day that they are looking at
 */
public record OwnInput(String name, List<Day> days, int day) {
    /** A program that reads a count of days gets them all, so that what carries over from one to the next still shows. */
    Trial trial(boolean numbered) {
        return new Trial(numbered ? days : List.of(days.get(day - 1)), numbered, name);
    }

    /** "day.in", or "day 2 of days.in". */
    public String place(Verdict verdict) {
        return (days.size() > 1 && verdict.isOfOneDay() ? "day " + dayOf(verdict) + " of " : "") + name;
    }

    /** The number here of the day that a verdict on it speaks of. */
    public int dayOf(Verdict verdict) {
        return verdict.trial().numbered() ? verdict.day() : day;
    }
}
