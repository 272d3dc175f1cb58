package garage.cli;

import java.nio.file.Path;
import java.util.Optional;

/** Opens the window and returns when it is closed. The command line knows it only through this. */
public interface Window {
    /** Gives the reason if the window could not be opened. */
    Optional<String> show(Optional<Path> file, int step);
}
