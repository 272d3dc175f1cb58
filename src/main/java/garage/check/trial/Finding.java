package garage.check.trial;

import java.util.List;
import java.util.Optional;

/** One thing that the runs showed about a program, perhaps with the place in its source. */
public record Finding(String text, Optional<Place> place) {
    /** A line of a source, with the few lines around it; {@code lines} start at {@code firstLine}. */
    public record Place(String file, int line, int firstLine, List<String> lines) {
        public String code() {
            return lines.get(line - firstLine).strip();
        }
    }

    public Finding(String text) {
        this(text, Optional.empty());
    }

    /** As a compiler would print it. */
    public String inFull() {
        return place.map(
                        at -> at.file() + ":" + at.line() + ": " + text + "\n    line " + at.line() + " | " + at.code())
                .orElse(text);
    }
}
