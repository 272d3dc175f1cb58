package garage.launch;

import garage.check.CheckResult;
import garage.cli.Cli;
import garage.cli.Terminal;
import garage.cli.Window;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Path;
import java.util.Optional;

/** Runs a command line, and loads the window only if that asks for it. */
public final class Launcher implements Window {
    private Launcher() {}

    public static void run(String[] args) {
        Terminal terminal = new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err);
        System.exit(Cli.run(args, terminal, new Launcher()));
    }

    @Override
    public Optional<String> show(Optional<Path> file, int step) {
        return WindowLoader.open(window -> window.show(file, step));
    }

    @Override
    public Optional<String> show(CheckResult result) {
        return WindowLoader.open(window -> window.show(result));
    }

    @Override
    public Optional<String> practise(Optional<Path> file) {
        return WindowLoader.open(window -> window.practise(file));
    }
}
