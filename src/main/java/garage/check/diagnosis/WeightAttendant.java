package garage.check.diagnosis;

import garage.simulation.Day;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Knows a leaving car only by its weight. */
final class WeightAttendant extends MistakenAttendant {
    static final String DESCRIPTION = "tells cars apart by weight, so it mixes up cars that weigh the same";

    /** Which of the spaces that hold such a weight it frees. */
    enum Frees {
        THE_LOWEST,
        THE_LAST_TAKEN,
        ALL
    }

    private final Frees frees;
    private final Map<Integer, Integer> lastSpaceByWeight = new HashMap<>();

    WeightAttendant(Day day, Frees frees) {
        super(day);
        this.frees = frees;
    }

    @Override
    protected long fee(int car, int space, boolean waited) {
        lastSpaceByWeight.put(day.weight(car), space);
        return super.fee(car, space, waited);
    }

    @Override
    protected int spaceLeftBy(int car, int space) {
        return switch (frees) {
            case THE_LOWEST -> spacesLike(car).findFirst().orElse(space);
            case THE_LAST_TAKEN -> lastSpaceByWeight.getOrDefault(day.weight(car), space);
            case ALL -> freeAllLike(car, space);
        };
    }

    /** Another car of that weight may have left a record. */
    @Override
    int spaceOfUnparked(int car) {
        Integer recorded = frees == Frees.THE_LAST_TAKEN ? lastSpaceByWeight.get(day.weight(car)) : null;
        return recorded == null ? unrecordedSpace() : recorded;
    }

    private IntStream spacesLike(int car) {
        return IntStream.rangeClosed(1, day.spaces())
                .filter(each -> holder[each] != NONE && day.weight(holder[each]) == day.weight(car));
    }

    /** A waiting car still gets the leaving car's own space. */
    private int freeAllLike(int car, int space) {
        spacesLike(car).forEach(each -> {
            holder[each] = NONE;
            markFree(each);
        });
        if (isAnyoneWaiting()) {
            markTaken(space);
            return space;
        }
        // A car of another weight may have got that space since, and it stays.
        return holder[space] == NONE ? space : NOWHERE;
    }
}
