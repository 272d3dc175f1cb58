package garage.cli;

import garage.check.CheckResult;
import java.nio.file.Path;
import java.util.Optional;

/** Refuses to open, and says what it was asked to show. */
final class NoWindow implements Window {
    @Override
    public Optional<String> show(Optional<Path> file, int step) {
        return Optional.of("window on " + file + " at " + step);
    }

    @Override
    public Optional<String> show(CheckResult result) {
        return Optional.of("window on the check of " + result.solution().name());
    }

    @Override
    public Optional<String> practise(Optional<Path> file) {
        return Optional.of("practice on " + file);
    }
}
