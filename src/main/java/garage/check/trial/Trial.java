package garage.check.trial;

import garage.input.Wording;
import garage.input.strict.StrictText;
import garage.simulation.Attendant;
import garage.simulation.Day;
import garage.simulation.Revenues;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** One input for a solution: a day, or several after their count. {@code origin} says where it came from. */
public record Trial(List<Day> days, boolean numbered, String origin) {
    private static final int MOST_SIZES_SHOWN = 4;

    public String input() {
        return StrictText.of(days, numbered);
    }

    public Revenues expected() {
        return new Revenues(revenues().toArray(), numbered);
    }

    public List<BigInteger> rightAnswers() {
        return revenues().mapToObj(BigInteger::valueOf).toList();
    }

    private LongStream revenues() {
        return days.stream().mapToLong(day -> new Attendant(day).work());
    }

    /** How many words a right output has. */
    public int wordsExpected() {
        return days.size() * (numbered ? 2 : 1);
    }

    public Trial with(List<Day> otherDays) {
        return new Trial(otherDays, numbered, "a further day");
    }

    public Stream<Trial> eachDayAlone() {
        return IntStream.range(0, days.size())
                .mapToObj(index ->
                        new Trial(List.of(days.get(index)), numbered, origin + ", day " + (index + 1) + " alone"));
    }

    public int cars() {
        return days.stream().mapToInt(Day::cars).sum();
    }

    /** "2 spaces and 4 cars", or "2 days: 1 space and 1 car; 2 spaces and 4 cars". */
    public String size() {
        return (days.size() > 1 ? days.size() + " days: " : "")
                + days.stream()
                        .limit(MOST_SIZES_SHOWN)
                        .map(day -> Wording.count(day.spaces(), "space") + " and " + Wording.count(day.cars(), "car"))
                        .collect(Collectors.joining("; ", "", days.size() > MOST_SIZES_SHOWN ? "; and more" : ""));
    }
}
