package garage.launch;

import garage.check.CheckResult;
import garage.cli.Cli;
import garage.cli.Terminal;
import garage.cli.Window;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** Runs a command line, and loads the window only if that asks for it. */
public final class Launcher implements Window {
    private final String[] args;

    private Launcher(String[] args) {
        this.args = args;
    }

    public static void run(String[] args) {
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
        Launcher launcher = new Launcher(args);
        if (Arrays.asList(args).contains("--show")) {
            // After the check, a second start would run and print it all again.
            launcher.restartIfNeeded();
        }
        System.exit(Cli.run(args, terminal, launcher));
    }

    private void restartIfNeeded() {
        if (UnsafeAccess.isDenied()) {
            UnsafeAccess.restart(args).ifPresent(System::exit);
        }
    }

    private Optional<String> open(Function<Window, Optional<String>> show) {
        restartIfNeeded();
        return WindowLoader.open(show);
    }

    @Override
    public Optional<String> show(Optional<Path> file, int step) {
        return open(window -> window.show(file, step));
    }

    @Override
    public Optional<String> show(CheckResult result) {
        return open(window -> window.show(result));
    }

    @Override
    public Optional<String> practise(Optional<Path> file) {
        return open(window -> window.practise(file));
    }
}
