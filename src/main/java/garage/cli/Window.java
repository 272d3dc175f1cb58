package garage.cli;

import garage.check.CheckResult;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Opens the window and returns when it is closed. The command line knows it only through this. Each method gives the
 * reason if the window could not be opened.
 */
public interface Window {
    Optional<String> show(Optional<Path> file, int step);

    Optional<String> show(CheckResult result);

    Optional<String> practise(Optional<Path> file);
}
