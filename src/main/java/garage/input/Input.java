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
    /** One day whose events stop early, and so no revenue. */
    public static Input unfinished(Day day, boolean numbered, List<InputNotice> notices) {
        return new Input(List.of(day), new Revenues(new long[0], numbered), List.copyOf(notices));
    }

    public static Input read(InputStream in) throws IOException, InputError {
        return read(new DayReader(in, Limits.GARAGE));
    }

    public static Input read(DayReader reader) throws IOException, InputError {
        List<Day> days = new ArrayList<>();
        ReadResult reading = reader.read(days::add);
        return new Input(List.copyOf(days), reading.revenues(), reading.notices());
    }
}
