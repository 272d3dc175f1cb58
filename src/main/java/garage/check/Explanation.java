package garage.check;

/** Why a solution fails, and the step of the failing day at which to look; step 0 if there is none to point at. */
public record Explanation(String text, int step) {}
