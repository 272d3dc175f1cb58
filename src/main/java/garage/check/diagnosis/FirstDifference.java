package garage.check.diagnosis;

/** The step of a failing day at which to look, and why. */
record FirstDifference(int step, String text) {}
