package garage.check;

import java.nio.file.Path;
import java.util.List;

/** What to check. */
public sealed interface Solution {
    /** Compiled once, if its language needs that, with the user's own compiler. */
    record Source(Path file) implements Solution {}

    /** Run as it stands, without a shell. */
    record Command(List<String> words) implements Solution {}
}
