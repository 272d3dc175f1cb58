package garage.simulation;

import garage.simulation.Movement.Action;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A day, worked through once as far as its events go. Every question about any step is a look-up; nothing is replayed. */
public final class Timeline {
    private final Day day;

    // By car.
    private final int[] arrivalStep;
    private final int[] parkingStep;
    private final int[] departureStep;
    private final short[] spaceOf;

    // Cars park in arrival order, so two counts a step give both the queue (a slice of that order) and the revenue.
    private final int[] arrivalOrder;
    private final long[] revenueOfFirst;
    private final int[] arrivedBy;
    private final int[] parkedBy;

    // By space: the cars it held, in time order, and what they paid.
    private final int[][] stays;
    private final long[] spaceRevenue;

    private final int longestQueueStep;

    /** Throws {@link BrokenRule} unless every event is allowed. */
    public Timeline(Day day) {
        this.day = day;
        int cars = day.cars();
        arrivalStep = new int[cars + 1];
        parkingStep = new int[cars + 1];
        departureStep = new int[cars + 1];
        spaceOf = new short[cars + 1];
        arrivalOrder = new int[cars];
        revenueOfFirst = new long[cars + 1];
        arrivedBy = new int[day.steps() + 1];
        parkedBy = new int[day.steps() + 1];
        stays = new int[day.spaces() + 1][];
        spaceRevenue = new long[day.spaces() + 1];
        for (int[] steps : List.of(arrivalStep, parkingStep, departureStep)) {
            Arrays.fill(steps, Visit.NOT_WRITTEN);
        }
        Recorder recorder = new Recorder();
        new Attendant(day).work(recorder);
        groupStays(recorder.served);
        longestQueueStep = recorder.longest;
    }

    private final class Recorder implements Ledger {
        private final int[] served = new int[day.spaces() + 1];
        private int arrived;
        private int parked;
        private int longest;

        @Override
        public void record(int step, int car, Action action, int space, long fee) {
            if (day.event(step) > 0) {
                arrivalStep[car] = step;
                arrivalOrder[arrived++] = car;
            }
            if (action == Action.PARK) {
                parkingStep[car] = step;
                spaceOf[car] = (short) space;
                served[space]++;
                spaceRevenue[space] += fee;
                revenueOfFirst[parked + 1] = revenueOfFirst[parked] + fee;
                parked++;
            } else if (action == Action.LEAVE) {
                departureStep[car] = step;
            }
            arrivedBy[step] = arrived;
            parkedBy[step] = parked;
            if (action == Action.WAIT && waiting(step) > waiting(longest)) {
                longest = step;
            }
        }
    }

    private void groupStays(int[] served) {
        Arrays.setAll(stays, space -> new int[served[space]]);
        int[] filled = new int[stays.length];
        for (int index = 0; index < parkedBy[lastStep()]; index++) {
            int car = arrivalOrder[index];
            stays[spaceOf[car]][filled[spaceOf[car]]++] = car;
        }
    }

    public Day day() {
        return day;
    }

    public int lastStep() {
        return day.steps();
    }

    public long finalRevenue() {
        return revenue(lastStep());
    }

    public long revenue(int step) {
        return revenueOfFirst[parkedBy[step]];
    }

    public int taken(int step) {
        int departed = step - arrivedBy[step];
        return parkedBy[step] - departed;
    }

    public int waiting(int step) {
        return arrivedBy[step] - parkedBy[step];
    }

    /** How many cars have yet to arrive after a step. */
    public int expected(int step) {
        return day.cars() - arrivedBy[step];
    }

    /** The first step at which the queue is at its longest, or 0 if nobody waits. */
    public int longestQueueStep() {
        return longestQueueStep;
    }

    /** The car at a place in the queue, where place 1 is the front. */
    public int waitingCar(int step, int place) {
        return arrivalOrder[parkedBy[step] + Objects.checkIndex(place - 1, waiting(step))];
    }

    /** The car in a space, or {@link Attendant#NONE}. */
    public int occupant(int step, int space) {
        int served = carsServed(step, space);
        return served > 0 && departureStep[stays[space][served - 1]] > step ? stays[space][served - 1] : Attendant.NONE;
    }

    /** The space that a car arriving after this step would get, or {@link Attendant#NONE} when the garage is full. */
    public int nextSpace(int step) {
        if (taken(step) == day.spaces()) {
            return Attendant.NONE;
        }
        int space = 1;
        while (occupant(step, space) != Attendant.NONE) {
            space++;
        }
        return space;
    }

    /** Nothing for step 0, two movements for a departure that lets a waiting car in, and otherwise one. */
    public List<Movement> movements(int step) {
        if (step == 0) {
            return List.of();
        }
        int event = day.event(step);
        if (event > 0) {
            return List.of(
                    parkingStep[event] == step
                            ? parking(event)
                            : new Movement(step, event, Action.WAIT, Attendant.NONE, 0));
        }
        Movement leaving = new Movement(step, -event, Action.LEAVE, spaceOf[-event], 0);
        return parkedBy[step] == parkedBy[step - 1]
                ? List.of(leaving)
                : List.of(leaving, parking(arrivalOrder[parkedBy[step] - 1]));
    }

    private Movement parking(int car) {
        return new Movement(parkingStep[car], car, Action.PARK, spaceOf[car], day.fee(car, spaceOf[car]));
    }

    public Visit visit(int car) {
        int space = spaceOf[car];
        return new Visit(
                car,
                arrivalStep[car],
                parkingStep[car],
                departureStep[car],
                space,
                space == Attendant.NONE ? 0 : day.fee(car, space));
    }

    /** The cars that may arrive after the last event, by number. */
    public int[] carsThatCanArrive() {
        return IntStream.rangeClosed(1, day.cars())
                .filter(car -> arrivalStep[car] > lastStep())
                .toArray();
    }

    /** The cars that may leave after the last event, by number. */
    public int[] carsThatCanLeave() {
        return IntStream.rangeClosed(1, day.spaces())
                .map(space -> occupant(lastStep(), space))
                .filter(car -> car != Attendant.NONE)
                .sorted()
                .toArray();
    }

    /** How many cars have parked in a space by a step. */
    public int carsServed(int step, int space) {
        int[] cars = stays[space];
        int low = 0;
        int high = cars.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (parkingStep[cars[middle]] <= step) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** What a space has earned by a step. Only the whole day's is a look-up. */
    public long revenueOfSpace(int step, int space) {
        return step == lastStep()
                ? spaceRevenue[space]
                : Arrays.stream(stays[space], 0, carsServed(step, space))
                        .mapToLong(car -> day.fee(car, space))
                        .sum();
    }
}
