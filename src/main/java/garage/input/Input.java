package garage.input;

import garage.simulation.Day;
import garage.simulation.Limits;
import garage.simulation.Revenues;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** An input, held in memory. */
public record Input(List<Day> days, Revenues revenues, List<InputNotice> notices) {
    public static Input read(InputStream in) throws IOException, InputError {
        List<Day> days = new ArrayList<>();
        ReadResult reading = new DayReader(in, Limits.GARAGE).read(days::add);
        return new Input(List.copyOf(days), reading.revenues(), reading.notices());
    }
}
