package garage.check;

import garage.check.trial.Computer;
import java.time.Instant;
import java.time.InstantSource;

/** A computer that no other program uses. */
public record TestComputer(int cores, InstantSource clock) implements Computer {
    /** One run at a time, on a clock that stands still. */
    public static final TestComputer STILL = new TestComputer(1, InstantSource.fixed(Instant.EPOCH));

    @Override
    public Instant instant() {
        return clock.instant();
    }

    @Override
    public boolean waitWhileBusy() {
        return false;
    }
}
