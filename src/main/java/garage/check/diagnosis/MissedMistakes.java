package garage.check.diagnosis;

import garage.check.diagnosis.MistakenAttendant.UnparkedDeparture;
import garage.simulation.Day;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The known mistakes that some days let through. One is caught only when each of its variants has given a wrong revenue. */
public final class MissedMistakes {
    private final Map<Mistake, Set<UnparkedDeparture>> variantsLeft = new EnumMap<>(Mistake.class);

    public MissedMistakes() {
        for (Mistake mistake : Mistake.values()) {
            variantsLeft.put(mistake, EnumSet.allOf(UnparkedDeparture.class));
        }
    }

    /** Says whether the day caught a variant that no earlier one had. */
    public boolean tryOn(Day day, long revenue) {
        int before = countLeft();
        variantsLeft.forEach((mistake, habits) -> {
            for (UnparkedDeparture habit : List.copyOf(habits)) {
                MistakenAttendant attendant = mistake.attendant(day, habit);
                if (attendant.work() != revenue) {
                    habits.remove(habit);
                } else if (!attendant.usedHabit()) {
                    // The other variants are right too, and a weak set would spend most of its time on them.
                    break;
                }
            }
        });
        return countLeft() < before;
    }

    private int countLeft() {
        return variantsLeft.values().stream().mapToInt(Set::size).sum();
    }

    /** Each ends a sentence that starts "Your program". */
    public List<String> descriptions() {
        return describe(variantsLeft.keySet().stream()
                .filter(mistake -> !variantsLeft.getOrDefault(mistake, Set.of()).isEmpty()));
    }

    public static int known() {
        return describe(Arrays.stream(Mistake.values())).size();
    }

    private static List<String> describe(Stream<Mistake> mistakes) {
        return mistakes.map(mistake -> mistake.description).distinct().toList();
    }
}
