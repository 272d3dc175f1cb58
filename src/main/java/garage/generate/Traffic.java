package garage.generate;

import java.util.Locale;

/** The pattern of a day's arrivals and departures. */
public enum Traffic {
    /** Arrivals and departures mix, around a crowd that changes through the day. */
    RANDOM,
    /** Every car finds a free space. */
    NO_WAIT,
    /** All cars arrive before any leaves. */
    RUSH,
    /** The queue fills and clears again and again. */
    WAVES;

    /** The name on the command line. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
