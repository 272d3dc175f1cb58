package garage.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import garage.Days;
import garage.simulation.Day;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** Short ways to read a text in a test. */
final class Texts {
    static final String CLEAN = "2 4\n7\n3\n1200\n850\n1500\n990\n2\n4\n1\n3\n-4\n-2\n-3\n-1\n";
    static final Day DAY = Days.day("7 3 / 1200 850 1500 990 / 2 4 1 3 -4 -2 -3 -1");

    private Texts() {}

    static Input read(byte[] bytes) throws IOException, InputError {
        return Input.read(new ByteArrayInputStream(bytes));
    }

    static Input read(String text) throws IOException, InputError {
        return read(text.getBytes(UTF_8));
    }

    /** The error as "LINE: reason". */
    static String error(String text) {
        return catchThrowableOfType(InputError.class, () -> read(text)).getMessage();
    }
}
