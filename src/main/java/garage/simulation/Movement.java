package garage.simulation;

/** One car's move. A waiting car's space is 0, and only parking has a fee. */
public record Movement(int step, int car, Action action, int space, long fee) {
    public enum Action {
        PARK,
        WAIT,
        LEAVE
    }
}
