package garage.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import garage.simulation.Attendant;
import garage.simulation.Movement;
import garage.simulation.Timeline;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Locale;

/** A day as CSV, one row a movement, with the queue length and revenue after that movement. */
public final class TraceCsv {
    private TraceCsv() {}

    public static void write(Timeline timeline, OutputStream out) throws IOException {
        Writer csv = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
        csv.write("step,car,action,space,fee,waiting,revenue\n");
        for (int step = 1; step <= timeline.lastStep(); step++) {
            for (Movement move : timeline.movements(step)) {
                // Leaving changes neither figure, and comes before the parking that shares its step.
                int after = move.action() == Movement.Action.LEAVE ? step - 1 : step;
                csv.write(step + "," + move.car() + "," + move.action().name().toLowerCase(Locale.ROOT) + ","
                        + (move.space() == Attendant.NONE ? "" : move.space()) + "," + move.fee() + ","
                        + timeline.waiting(after) + "," + timeline.revenue(after) + "\n");
            }
        }
        csv.flush();
    }
}
