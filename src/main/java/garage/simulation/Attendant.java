package garage.simulation;

import garage.simulation.Movement.Action;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The rules, written once. An attendant works through one day, one time.
 *
 * <p>Each decision is a protected method, so that a mistaken rule is a subclass that overrides the ones that it gets wrong.
 */
public class Attendant {
    /** Stands for "no car" and for "no space". */
    public static final int NONE = 0;

    private static final int EXPECTED = -1;
    private static final int WAITING = -2;
    private static final int GONE = -3;

    protected final Day day;

    private final BitSet free = new BitSet();
    // A car's space or one of the three values above.
    private final int[] place;
    private final int[] queue;
    private int head;
    private int tail;
    private int step;
    private long revenue;
    private @Nullable Ledger ledger;

    public Attendant(Day day) {
        this.day = day;
        place = new int[day.cars() + 1];
        queue = new int[day.cars()];
        Arrays.fill(place, EXPECTED);
        free.set(1, day.spaces() + 1);
    }

    /** The day's revenue; throws {@link BrokenRule} at the first event that cannot happen. */
    public final long work() {
        int cars = day.cars();
        int steps = day.steps();
        for (step = 1; step <= steps; step++) {
            int event = day.event(step);
            if (event == 0 || event > cars || event < -cars) {
                throw new BrokenRule(BrokenRule.Kind.UNKNOWN_CAR, step);
            } else if (event > 0) {
                arrive(event);
            } else {
                depart(-event);
            }
        }
        return revenue;
    }

    public final long work(Ledger listener) {
        ledger = listener;
        return work();
    }

    private void arrive(int car) {
        if (place[car] != EXPECTED) {
            throw new BrokenRule(BrokenRule.Kind.ARRIVES_TWICE, step);
        }
        admit(car);
    }

    protected void admit(int car) {
        if (hasFreeSpace()) {
            parkInFreeSpace(car, false);
        } else {
            keepWaiting(car);
        }
    }

    protected final boolean hasFreeSpace() {
        return !free.isEmpty();
    }

    protected final void keepWaiting(int car) {
        place[car] = WAITING;
        joinQueue(car);
        record(car, Action.WAIT, NONE, 0);
    }

    protected final void parkInFreeSpace(int car, boolean waited) {
        int space = chooseSpace(free);
        markTaken(space);
        park(car, space, waited);
    }

    protected final void markTaken(int space) {
        free.clear(space);
    }

    protected final void markFree(int space) {
        if (space != NONE) {
            free.set(space);
        }
    }

    private void depart(int car) {
        switch (place[car]) {
            case EXPECTED -> throw new BrokenRule(BrokenRule.Kind.LEAVES_BEFORE_ARRIVING, step);
            case GONE -> throw new BrokenRule(BrokenRule.Kind.LEAVES_TWICE, step);
            case WAITING -> leaveWhileWaiting(car);
            default -> {
                int space = spaceLeftBy(car, place[car]);
                place[car] = GONE;
                record(car, Action.LEAVE, space, 0);
                release(space);
            }
        }
    }

    /** Hands a space to the next waiting car, or frees it when nobody waits. */
    protected void release(int space) {
        int next = takeFromQueue();
        if (next != NONE) {
            park(next, space, true);
        } else {
            markFree(space);
        }
    }

    protected void park(int car, int space, boolean waited) {
        long fee = space == NONE ? 0 : fee(car, space, waited);
        place[car] = space;
        revenue += fee;
        record(car, Action.PARK, space, fee);
    }

    protected int chooseSpace(BitSet freeSpaces) {
        return freeSpaces.nextSetBit(1);
    }

    protected void joinQueue(int car) {
        queue[tail++] = car;
    }

    protected int takeFromQueue() {
        return head < tail ? queue[head++] : NONE;
    }

    protected long fee(int car, int space, boolean waited) {
        return day.fee(car, space);
    }

    protected int spaceLeftBy(int car, int space) {
        return space;
    }

    protected void leaveWhileWaiting(int car) {
        throw new BrokenRule(BrokenRule.Kind.LEAVES_WHILE_WAITING, step);
    }

    private void record(int car, Action action, int space, long fee) {
        if (ledger != null) {
            ledger.record(step, car, action, space, fee);
        }
    }
}
