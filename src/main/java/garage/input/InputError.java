package garage.input;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a text is not a valid input, and the line a person has to change. */
public final class InputError extends Exception {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String reason;
    private final transient @Nullable Input unfinished;

    public InputError(int line, String reason) {
        this(line, reason, null);
    }

    InputError(int line, String reason, @Nullable Input unfinished) {
        super(line + ": " + reason);
        this.line = line;
        this.reason = reason;
        this.unfinished = unfinished;
    }

    public int line() {
        return line;
    }

    /** The cause and the remedy. */
    public String reason() {
        return reason;
    }

    /** The one day as far as it goes, with no revenue, if all that is wrong is that its events stop early. */
    public Optional<Input> unfinished() {
        return Optional.ofNullable(unfinished);
    }

    /** The error as {@code NAME:LINE: cause}. */
    public String in(String name) {
        return name + ":" + line + ": " + reason;
    }
}
