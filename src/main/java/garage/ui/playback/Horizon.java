package garage.ui.playback;

/**
 * How much of the day may be shown. Every panel asks this before it shows a fact about a later step.
 *
 * @param step the last step whose facts are known
 * @param hidesFuture whether that is a restriction, and not just the end of the day
 */
public record Horizon(int step, boolean hidesFuture) {
    public boolean covers(int otherStep) {
        return otherStep <= step;
    }
}
