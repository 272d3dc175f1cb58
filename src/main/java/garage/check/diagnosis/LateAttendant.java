package garage.check.diagnosis;

import garage.simulation.Day;

/** Looks at the queue only when a car arrives, and then parks up to {@code atOnce} cars. */
final class LateAttendant extends MistakenAttendant {
    static final String DESCRIPTION = "parks a waiting car only at the next arrival, not as soon as a space is free";

    private final int atOnce;

    LateAttendant(Day day, int atOnce) {
        super(day);
        this.atOnce = atOnce;
    }

    @Override
    protected void admit(int car) {
        keepWaiting(car);
        int parked = 0;
        while (parked < atOnce && parkNextInQueue()) {
            parked++;
        }
    }

    @Override
    void handOver(int space) {
        markFree(space);
    }
}
