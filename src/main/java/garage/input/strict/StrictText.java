package garage.input.strict;

import garage.simulation.Day;
import java.util.List;

/** Days as the statement lays them out: ASCII, LF, the header and then one number a line. */
public final class StrictText {
    private StrictText() {}

    public static String of(Day day) {
        return of(List.of(day), false);
    }

    /** A numbered input starts with its count of days. */
    public static String of(List<Day> days, boolean numbered) {
        StringBuilder text = new StringBuilder(numbered ? days.size() + "\n" : "");
        for (Day day : days) {
            text.append(day.spaces()).append(' ').append(day.cars()).append('\n');
            for (int[] section : List.of(day.rates(), day.weights(), day.events())) {
                for (int number : section) {
                    text.append(number).append('\n');
                }
            }
        }
        return text.toString();
    }
}
