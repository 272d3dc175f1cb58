package garage.check.trial;

import java.time.InstantSource;

/** The computer that a check runs on, and its clock. */
public interface Computer extends InstantSource {
    /** How many runs may go on at once. */
    int cores();

    /**
     * Says whether other programs were taking nearly all of its time.
     *
     * @throws ComputerBusy if they do not stop
     */
    boolean waitWhileBusy() throws ComputerBusy, InterruptedException;
}
