package garage.check;

import garage.check.trial.Excerpt;
import java.nio.file.Path;
import java.util.List;

/** What to check. */
public sealed interface Solution {
    /** Short enough for a heading. */
    String name();
    /** Compiled once, if its language needs that, with the user's own compiler. */
    record Source(Path file) implements Solution {
        @Override
        public String name() {
            return String.valueOf(file.getFileName());
        }

        /** Windows' "Copy as path" puts quotes around it. */
        public static Source named(String typed) {
            return new Source(Path.of(typed.matches("\".+\"|'.+'") ? typed.substring(1, typed.length() - 1) : typed));
        }
    }

    /** Run as it stands, without a shell. */
    record Command(List<String> words) implements Solution {
        @Override
        public String name() {
            return Excerpt.inline(String.join(" ", words));
        }
    }
}
