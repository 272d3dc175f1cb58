package garage.cli;

import garage.input.InputError;
import garage.input.strict.StrictCheck;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "validate", description = "Check a test strictly against the statement's layout, limits and rules.")
final class ValidateCommand implements Callable<Integer> {
    private static final int KATTIS_VALID = 42;
    private static final int KATTIS_INVALID = 43;

    private final Terminal terminal;

    @Mixin
    private InputFileArgument input;

    @Option(names = "--kattis", description = "Exit with 42 for a valid test and 43 for an invalid one.")
    private boolean kattis;

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        int exit = new InputJob(terminal, input.file) {
            @Override
            int work(InputStream in) throws IOException, InputError {
                StrictCheck.check(in);
                return Terminal.SUCCESS;
            }
        }.run();
        if (!kattis || exit == Terminal.STOPPED) {
            return exit;
        }
        return exit == Terminal.SUCCESS ? KATTIS_VALID : KATTIS_INVALID;
    }
}
