package garage.check;

import java.util.Optional;

/** The result of a check: how many trials passed, and the failure that ended it, if one did. */
public record Report(int passed, Optional<Failure> failure) {
    /** The trial that failed first, the smallest one found that fails in the same way, and why. */
    public record Failure(Trial first, Verdict smallest, Optional<Explanation> explanation) {
        public int step() {
            return explanation.map(Explanation::step).orElse(0);
        }
    }
}
