package garage.input.strict;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import garage.input.DayReader;
import garage.input.ForeignFormat;
import garage.input.InputError;
import garage.input.ReadResult;
import garage.input.Wording;
import garage.simulation.Day;
import garage.simulation.Limits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a test against the statement: its exact layout, then the contest's limits and all the rules. */
public final class StrictCheck {
    // Thirty times the largest valid test, so an input that is cut off here is invalid whatever follows.
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]*");

    private StrictCheck() {}

    public static Day check(InputStream in) throws IOException, InputError {
        byte[] bytes = in.readNBytes(MOST_BYTES);
        if (bytes.length == 0) {
            throw new InputError(1, "the input is empty; it must start with the numbers of spaces and cars");
        }
        ForeignFormat.refuse(bytes, bytes.length);
        String[] lines = new String(bytes, ISO_8859_1).split("\n", -1);
        int last = lines.length - 1;
        if (NUMBER.matcher(lines[0]).matches() && countsDays(bytes)) {
            throw new InputError(
                    1,
                    "the line has a count of days, but a test holds one day; remove it, and give each day a file of its own");
        }
        for (int i = 0; i < last; i++) {
            checkLine(lines[i], i + 1);
        }
        boolean cutOff = bytes.length == MOST_BYTES;
        if (!lines[last].isEmpty() && !cutOff) {
            checkLine(lines[last], last + 1);
            throw new InputError(last + 1, "the last line has no line end; add an LF");
        }
        List<Day> days = new ArrayList<>();
        ReadResult reading = new DayReader(new ByteArrayInputStream(bytes), Limits.CONTEST).read(days::add);
        // Within the contest's limits, the reader's only notice is for text that it ignored.
        if (!reading.notices().isEmpty()) {
            throw new InputError(reading.notices().get(0).line(), "there is text after the last event; remove it");
        }
        if (cutOff) {
            throw new InputError(last + 1, "the line is far too long; it must contain one number");
        }
        return days.get(0);
    }

    private static boolean countsDays(byte[] bytes) throws IOException {
        DayReader reader = new DayReader(new ByteArrayInputStream(bytes), Limits.GARAGE);
        try {
            reader.read(null);
        } catch (InputError e) {
            // An error further on does not change what the first line is.
        }
        return reader.countLine() > 0;
    }

    private static void checkLine(String line, int number) throws InputError {
        String problem = characterProblem(line);
        if (problem == null) {
            problem = layoutProblem(line, number == 1);
        }
        if (problem != null) {
            throw new InputError(number, problem);
        }
    }

    private static @Nullable String characterProblem(String line) {
        if (line.startsWith("\u00EF\u00BB\u00BF")
                || line.startsWith("\u00FF\u00FE")
                || line.startsWith("\u00FE\u00FF")) {
            return "the input starts with a byte-order mark; save it as plain ASCII";
        }
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c == '\r') {
                return "the line ends with a carriage return; use LF alone";
            }
            if (c < ' ' || c > '~') {
                return String.format(
                        Locale.ROOT,
                        "column %d has the byte 0x%02X, which is not printable ASCII; use digits and a plain minus sign",
                        i + 1,
                        (int) c);
            }
        }
        return null;
    }

    private static @Nullable String layoutProblem(String line, boolean isHeader) {
        if (line.isBlank()) {
            return "the line is blank; remove it";
        }
        if (line.startsWith(" ") || line.endsWith(" ") || line.contains("  ")) {
            return "the line has an extra space; remove it";
        }
        String[] words = line.split(" ", -1);
        for (String word : words) {
            if (!NUMBER.matcher(word).matches()) {
                return Wording.quote(word) + " is not a plain integer; use digits with no plus sign or leading zero";
            }
        }
        if (words.length != (isHeader ? 2 : 1)) {
            return "the line has " + Wording.count(words.length, "number") + "; it must have "
                    + (isHeader ? "two, the numbers of spaces and cars" : "one");
        }
        return null;
    }
}
