package garage.check.trial;

import garage.input.Wording;
import garage.input.strict.StrictText;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Revenues;
import java.util.List;

/** One input for a solution: a day, or several after their count. {@code origin} says where it came from. */
public record Trial(List<Day> days, boolean numbered, String origin) {
    public String input() {
        return StrictText.of(days, numbered);
    }

    public Revenues expected() {
        return new Revenues(
                days.stream().mapToLong(day -> new Attendant(day).work()).toArray(), numbered);
    }

    public Trial with(List<Day> otherDays) {
        return new Trial(otherDays, numbered, origin);
    }

    public int cars() {
        return days.stream().mapToInt(Day::cars).sum();
    }

    /** "2 spaces and 4 cars". */
    public String size() {
        return (days.size() > 1 ? days.size() + " days with " : "")
                + Wording.count(days.stream().mapToInt(Day::spaces).sum(), "space") + " and "
                + Wording.count(cars(), "car");
    }
}
