package garage.simulation;

/** Hears of each movement as the attendant makes it. */
public interface Ledger {
    void record(int step, int car, Movement.Action action, int space, long fee);
}
