package garage.input;

import garage.simulation.Limits;

/** A day's first two numbers, which fix where each later number stands. */
record DayHeader(int spaces, int cars) {
    static final int FIRST_RATE = 2;

    boolean isWithin(Limits limits) {
        return spaces >= 1 && spaces <= limits.spaces() && cars >= 1 && cars <= limits.cars();
    }

    int firstWeight() {
        return FIRST_RATE + spaces;
    }

    int firstEvent() {
        return firstWeight() + cars;
    }

    int size() {
        return firstEvent() + 2 * cars;
    }

    /** What the number at an index is, in the words of a message. */
    String name(int index) {
        if (index < FIRST_RATE) {
            return index == 0 ? "the number of spaces" : "the number of cars";
        }
        if (index < firstWeight()) {
            return "the rate of space " + (index - FIRST_RATE + 1);
        }
        if (index < firstEvent()) {
            return "the weight of car " + (index - firstWeight() + 1);
        }
        return "event " + (index - firstEvent() + 1) + " of " + 2 * cars;
    }
}
