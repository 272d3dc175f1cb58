package garage.check.trial;

import java.io.IOException;

/** No run can be timed now. Like a full disk, that stops a check and says nothing about the solution. */
public final class ComputerBusy extends IOException {
    private static final long serialVersionUID = 1;

    public ComputerBusy(String evidence) {
        super("the computer is busy, so a time-out would say nothing about your program (" + evidence
                + "); close other programs and check again, or raise the time limit");
    }
}
