package garage.simulation;

/** One car's day: the steps at which it arrives, parks and leaves, where it parks and what it pays. */
public record Visit(int car, int arrival, int parking, int departure, int space, long fee) {
    /** The step of what an unfinished day does not reach. It is later than any real step. */
    public static final int NOT_WRITTEN = Integer.MAX_VALUE;

    public int eventsWaited() {
        return parking - arrival;
    }
}
