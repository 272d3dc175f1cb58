package garage.simulation;

/** The answer to an input: one revenue a day. It is numbered when the input starts with a count of days. */
public final class Revenues {
    private final long[] byDay;
    private final boolean numbered;

    public Revenues(long[] byDay, boolean numbered) {
        this.byDay = byDay.clone();
        this.numbered = numbered;
    }

    public int days() {
        return byDay.length;
    }

    public long ofDay(int day) {
        return byDay[day - 1];
    }

    public boolean numbered() {
        return numbered;
    }
}
