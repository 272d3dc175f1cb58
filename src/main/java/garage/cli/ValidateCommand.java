package garage.cli;

import garage.check.search.TestFiles;
import garage.check.trial.CheckStopped;
import garage.check.trial.CommandText;
import garage.input.InputError;
import garage.input.strict.StrictCheck;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check tests strictly against the statement's layout, limits and rules.")
final class ValidateCommand implements Callable<Integer> {
    private static final int KATTIS_VALID = 42;
    private static final int KATTIS_INVALID = 43;

    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The tests. Standard input if missing or -.")
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--tests",
            paramLabel = "DIR",
            description =
                    "Check the tests in this folder or zip archive and their answers, and list the known mistakes that they miss.")
    private @Nullable Path tests;

    @Option(names = "--kattis", description = "Exit with 42 for a valid test and 43 for an invalid one.")
    private boolean kattis;

    ValidateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> inputs =
                files.stream().flatMap(file -> matches(file).stream()).toList();
        if (kattis && (tests != null || inputs.size() > 1)) {
            return terminal.stop("--kattis takes one input; see 'garage validate --help'");
        }
        if (tests != null) {
            return files.isEmpty()
                    ? validateSet(tests)
                    : terminal.stop("give either files or --tests; see 'garage validate --help'");
        }
        int exit = Terminal.SUCCESS;
        for (String file : files.isEmpty() ? List.of(InputJob.STANDARD_INPUT) : inputs) {
            exit = Math.max(exit, validate(file));
        }
        if (!kattis || exit == Terminal.STOPPED) {
            return exit;
        }
        return exit == Terminal.SUCCESS ? KATTIS_VALID : KATTIS_INVALID;
    }

    private static boolean isAPattern(String file) {
        return OperatingSystem.WINDOWS.isCurrent() && Wildcards.areIn(file) && !new File(file).exists();
    }

    /** A pattern that matches nothing stays, to be reported in its turn. */
    private static List<String> matches(String file) {
        List<String> found = isAPattern(file) ? Wildcards.expand(file) : List.of();
        return found.isEmpty() ? List.of(file) : found;
    }

    private int refuse(String file, String reason) {
        terminal.err().println(InputJob.cannotRead(file, new IOException(reason)));
        return Terminal.STOPPED;
    }

    private int validate(String file) {
        if (isAPattern(file)) {
            return refuse(file, "no file has such a name");
        }
        if (!file.equals(InputJob.STANDARD_INPUT) && new File(file).isDirectory()) {
            return refuse(
                    file,
                    "it is a folder; for all its tests, run "
                            + CommandText.join(List.of("garage", "validate", "--tests", file)));
        }
        return new InputJob(terminal, file) {
            @Override
            int work(InputStream in) throws IOException, InputError {
                StrictCheck.check(in);
                return Terminal.SUCCESS;
            }
        }.run();
    }

    private int validateSet(Path place) {
        try {
            ProgressLine progress = new ProgressLine(terminal.err());
            return TestFiles.in(place, progress, found -> new TestSetJob(terminal, found, progress).run());
        } catch (CheckStopped e) {
            return terminal.stop(e.reason());
        }
    }
}
