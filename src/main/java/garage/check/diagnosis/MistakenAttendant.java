package garage.check.diagnosis;

import garage.simulation.Attendant;
import garage.simulation.Day;
import java.util.BitSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** The rules with the choices that people get wrong laid open. Left as it is, it chooses as the rules do. */
class MistakenAttendant extends Attendant {
    /**
     * Under a mistaken rule a car can be due to leave before it has parked. A program written for valid days has no
     * plan for that, and these are the things it usually does by accident.
     */
    enum UnparkedDeparture {
        IGNORED,
        LEAVES_THE_QUEUE,
        FREES_SPACE_ZERO,
        FREES_THE_FIRST_SPACE,
        FREES_THE_LAST_SPACE
    }

    /** The space of a car that the program looks for and does not find, so that it frees nothing. */
    static final int NOWHERE = -1;

    /** By space: the car in it, and how many departures came before it was last freed, plus one. */
    final int[] holder;

    final int[] freedAt;
    /** How many cars have arrived before each car, plus one. */
    final int[] arrivalRank;

    /** The car that left last, and the cars that have had to wait. */
    int lastToLeave;

    final BitSet haveWaited = new BitSet();

    private final NavigableSet<Integer> queue = new TreeSet<>(this::compareInQueue);
    private UnparkedDeparture habit = UnparkedDeparture.IGNORED;
    private boolean strayed;
    private boolean usedHabit;
    private int departures;

    MistakenAttendant(Day day) {
        super(day);
        holder = new int[day.spaces() + 1];
        freedAt = new int[day.spaces() + 1];
        arrivalRank = new int[day.cars() + 1];
        int[] arrivals = day.arrivals();
        for (int i = 0; i < arrivals.length; i++) {
            arrivalRank[arrivals[i]] = i + 1;
        }
    }

    final MistakenAttendant withHabit(UnparkedDeparture treatment) {
        habit = treatment;
        return this;
    }

    /** Whether a car was due to leave before it had parked. */
    final boolean strayed() {
        return strayed;
    }

    /** If not, the day would have gone the same with any other habit. */
    final boolean usedHabit() {
        return usedHabit;
    }

    /** The free space with the lowest rank is chosen, and the lowest-numbered among equals. */
    int spaceRank(int space) {
        return 0;
    }

    /** The waiting car with the lowest rank goes next, and the earliest among equals. */
    int queueRank(int car) {
        return 0;
    }

    @Override
    protected final int chooseSpace(BitSet freeSpaces) {
        int chosen = NONE;
        for (int space = freeSpaces.nextSetBit(1); space > 0; space = freeSpaces.nextSetBit(space + 1)) {
            if (chosen == NONE || spaceRank(space) < spaceRank(chosen)) {
                chosen = space;
            }
        }
        return chosen;
    }

    private int compareInQueue(int one, int other) {
        int byRank = Integer.compare(queueRank(one), queueRank(other));
        return byRank == 0 ? Integer.compare(arrivalRank[one], arrivalRank[other]) : byRank;
    }

    @Override
    protected void joinQueue(int car) {
        queue.add(car);
    }

    @Override
    protected final int takeFromQueue() {
        return Objects.requireNonNullElse(queue.pollFirst(), NONE);
    }

    @Override
    protected final void park(int car, int space, boolean waited) {
        holder[space] = car;
        haveWaited.set(car, waited);
        super.park(car, space, waited);
    }

    @Override
    protected final void release(int space) {
        if (space == NOWHERE) {
            return;
        }
        holder[space] = NONE;
        freedAt[space] = ++departures;
        handOver(space);
    }

    /** What happens to a space once its car has left. */
    void handOver(int space) {
        super.release(space);
    }

    final boolean isAnyoneWaiting() {
        return !queue.isEmpty();
    }

    /** Parks the first waiting car if there is one and a space for it, and says whether there was. */
    final boolean parkNextInQueue() {
        int next = hasFreeSpace() ? takeFromQueue() : NONE;
        if (next != NONE) {
            parkInFreeSpace(next, true);
        }
        return next != NONE;
    }

    @Override
    protected int spaceLeftBy(int car, int space) {
        lastToLeave = car;
        return space;
    }

    /** The space that the program takes a car to be in when it has no record of one. */
    final int unrecordedSpace() {
        usedHabit = true;
        return switch (habit) {
            case FREES_THE_FIRST_SPACE -> 1;
            case FREES_THE_LAST_SPACE -> day.spaces();
            case FREES_SPACE_ZERO -> NONE;
            case IGNORED, LEAVES_THE_QUEUE -> NOWHERE;
        };
    }

    @Override
    protected final void leaveWhileWaiting(int car) {
        strayed = true;
        if (habit == UnparkedDeparture.LEAVES_THE_QUEUE) {
            queue.remove(car);
        }
        release(spaceOfUnparked(car));
    }

    /** The space that the program frees for a car that it has not parked. */
    int spaceOfUnparked(int car) {
        return unrecordedSpace();
    }
}
