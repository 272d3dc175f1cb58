package garage.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import garage.check.Check;
import garage.check.CheckOptions;
import garage.check.CheckResult;
import garage.check.Report;
import garage.check.ReportText;
import garage.check.Solution;
import garage.check.language.Languages;
import garage.check.trial.CheckStopped;
import garage.check.trial.CommandText;
import garage.export.FileProblem;
import garage.export.SafeFile;
import garage.generate.DayGenerator;
import garage.system.OrdinaryFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        customSynopsis = "garage check [OPTIONS] (SOURCE | -- COMMAND...)",
        description = {
            "Test a solution, find a small input that it gets wrong and explain the mistake.",
            "The solution runs with your permissions, not in a sandbox."
        })
final class CheckCommand implements Callable<Integer> {
    private static final int MOST_RUNS = 100_000;
    private static final int LONGEST_TIMEOUT_SECONDS = 3600;

    private final Terminal terminal;
    private final Window window;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "SOURCE",
            completionCandidates = Extensions.class,
            description = "A source file (${COMPLETION-CANDIDATES}); or, after --, a command.")
    private List<String> words = new ArrayList<>();

    @Option(names = "--runs", paramLabel = "N", description = "How many generated tests (default: ${DEFAULT-VALUE}).")
    private int runs = CheckOptions.USUAL_RUNS;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random days (default: a new one).")
    private long seed = DayGenerator.freshSeed();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit for one run (default: 2).")
    private double timeout = CheckOptions.USUAL_TIMEOUT_SECONDS;

    @Option(names = "--tests", paramLabel = "DIR", description = "Also run the tests in this folder or zip archive.")
    private @Nullable Path tests;

    @Option(
            names = "--multi",
            description = "Give several days per input, and expect '#1 53' for each (default: find out by trying).")
    private boolean multi;

    @Option(names = "--save", paramLabel = "FILE", description = "Write the smallest failing input here.")
    private @Nullable Path save;

    @Option(names = "--show", description = "Open the window on the result.")
    private boolean show;

    /** For the help text. */
    static final class Extensions implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Languages.extensions().iterator();
        }
    }

    CheckCommand(Terminal terminal, Window window) {
        this.window = window;
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        Solution solution = solution();
        CheckOptions options = options();
        ProgressLine progress = new ProgressLine(terminal.err());
        CheckResult result;
        try {
            result = Check.run(solution, options, progress);
        } catch (CheckStopped e) {
            progress.erase();
            return terminal.stop(e.reason());
        }
        progress.erase();
        Report report = result.report();
        if (report instanceof Report.Passed passed) {
            passed.warnings().forEach(warning -> terminal.err().println("garage: warning: " + warning.inFull()));
        }
        int printed = terminal.print(ReportText.of(report, seed));
        int exit = report instanceof Report.NotCompiled failed
                ? terminal.stop(failed.file() + " does not compile:\n" + failed.firstLine())
                : Math.max(printed, report.failure().map(this::keep).orElse(Terminal.SUCCESS));
        if (exit == Terminal.SUCCESS && progress.isAnyUnread()) {
            exit = terminal.stop("some of the tests' files could not be read");
        }
        return show ? window.show(result).map(terminal::stop).orElse(exit) : exit;
    }

    private Solution solution() {
        List<String> given = spec.commandLine().getParseResult().originalArgs();
        int afterDashes = given.contains("--") ? given.size() - given.indexOf("--") - 1 : 0;
        if (afterDashes > 0 && afterDashes == words.size()) {
            return new Solution.Command(List.copyOf(words));
        }
        if (afterDashes > 0 || words.size() != 1) {
            throw new CommandParser.BadOption("give one source file, or a command after --; see 'garage check --help'");
        }
        return Solution.Source.named(words.get(0));
    }

    private CheckOptions options() {
        CommandParser.requireRange("--runs", runs, 0, MOST_RUNS);
        if (!(timeout >= 0.001 && timeout <= LONGEST_TIMEOUT_SECONDS)) {
            throw new CommandParser.BadOption(
                    "--timeout must be from 0.001 to " + LONGEST_TIMEOUT_SECONDS + " seconds");
        }
        return new CheckOptions(
                runs, seed, Duration.ofMillis(Math.round(timeout * 1000)), Optional.ofNullable(tests), multi);
    }

    private int keep(Report.Failure failure) {
        if (save == null) {
            return Terminal.REJECTED;
        }
        try {
            for (String word : solution() instanceof Solution.Source source
                    ? List.of(source.file().toString())
                    : words) {
                if (OrdinaryFile.isAt(new File(word)) && SafeFile.same(save, Path.of(word))) {
                    throw new IOException("that is the solution; choose another name");
                }
            }
            SafeFile.write(
                    save, out -> out.write(failure.smallest().trial().input().getBytes(US_ASCII)));
        } catch (IOException e) {
            return terminal.stop("cannot write " + save + ": " + FileProblem.describe(e));
        }
        List<String> command = new ArrayList<>(ownCommand());
        command.addAll(List.of(save.toString(), "--step", Integer.toString(failure.step())));
        String day = failure.smallest().day() > 1
                ? " (and choose day " + failure.smallest().day() + ")"
                : "";
        return Math.max(
                Terminal.REJECTED,
                terminal.print("Saved. To watch it" + day + ": " + CommandText.join(command) + "\n"));
    }

    /** How this Garage was started: by a launcher, which sets the property, or as a jar. */
    private static List<String> ownCommand() {
        String launcher = System.getProperty("jpackage.app-path");
        String classPath = System.getProperty("java.class.path");
        if (launcher == null && classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator)) {
            return List.of("java", "-jar", classPath);
        }
        return List.of(launcher == null ? "garage" : launcher);
    }
}
