package garage.simulation;

/** The largest values a day may hold. Every value is at least 1. */
public record Limits(int spaces, int cars, int rate, int weight) {
    public static final Limits CONTEST = new Limits(100, 2_000, 100, 10_000);

    /** What Garage accepts. The largest revenue, 10^18, still fits a {@code long}. */
    public static final Limits GARAGE = new Limits(1_000, 1_000_000, 1_000_000, 1_000_000);

    public boolean allow(Day day) {
        return day.spaces() <= spaces && day.cars() <= cars && day.topRate() <= rate && day.topWeight() <= weight;
    }
}
