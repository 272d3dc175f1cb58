package garage.input;

import static java.util.Objects.requireNonNull;

import garage.simulation.Day;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;

/** The days in {@code samples/}, which the jar carries. */
public enum Sample {
    STATEMENT_1,
    STATEMENT_2,
    BUSY_DAY,
    NOBODY_WAITS,
    LOWEST_NOT_CHEAPEST,
    LONG_QUEUE,
    EQUAL_WEIGHTS,
    LARGEST_SIZE,
    LARGEST_REVENUE;

    /** The file's name without {@code .in}. */
    public String stem() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public byte[] bytes() {
        try (InputStream in = requireNonNull(Sample.class.getResourceAsStream("samples/" + stem() + ".in"))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Day day() {
        try {
            return Input.read(new ByteArrayInputStream(bytes())).days().get(0);
        } catch (IOException | InputError e) {
            throw new IllegalStateException("the built-in sample " + stem() + " is damaged", e);
        }
    }
}
