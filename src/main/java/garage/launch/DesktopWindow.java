package garage.launch;

import garage.check.CheckResult;
import garage.cli.Window;
import garage.ui.Desktop;
import java.nio.file.Path;
import java.util.Optional;

/** The real window, as the command line sees it. */
public final class DesktopWindow implements Window {
    @Override
    public Optional<String> show(Optional<Path> file, int step) {
        return Desktop.run(file, step);
    }

    @Override
    public Optional<String> show(CheckResult result) {
        return Desktop.run(result);
    }

    @Override
    public Optional<String> practise(Optional<Path> file) {
        return Desktop.practise(file);
    }
}
