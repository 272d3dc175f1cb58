package garage.simulation;

/** One car's day: the steps at which it arrives, parks and leaves, where it parks and what it pays. */
public record Visit(int car, int arrival, int parking, int departure, int space, long fee) {
    public int eventsWaited() {
        return parking - arrival;
    }
}
