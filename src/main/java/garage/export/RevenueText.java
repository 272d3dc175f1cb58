package garage.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.simulation.Revenues;
import java.io.IOException;
import java.io.OutputStream;

/** The revenue as a judge expects it: {@code 5300} for one day, {@code #1 5300} a line for a numbered input. */
public final class RevenueText {
    private RevenueText() {}

    public static void write(Revenues revenues, OutputStream out) throws IOException {
        for (int day = 1; day <= revenues.days(); day++) {
            out.write((line(revenues, day) + "\n").getBytes(UTF_8));
        }
    }

    public static String of(Revenues revenues) {
        StringBuilder text = new StringBuilder();
        for (int day = 1; day <= revenues.days(); day++) {
            text.append(line(revenues, day)).append('\n');
        }
        return text.toString();
    }

    public static String line(Revenues revenues, int day) {
        return (revenues.numbered() ? "#" + day + " " : "") + revenues.ofDay(day);
    }
}
