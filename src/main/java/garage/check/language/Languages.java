package garage.check.language;

import garage.check.compile.CompileError;
import garage.check.compile.Language;
import garage.check.compile.SourceFile;
import garage.check.compile.ToolFinder;
import garage.check.process.ProcessRunner;
import garage.check.source.SourceProgram;
import garage.check.source.StandInSearch;
import garage.check.trial.CheckListener;
import garage.check.trial.CheckStopped;
import garage.check.trial.CommandText;
import garage.input.InputFile;
import garage.system.OperatingSystem;
import garage.system.OrdinaryFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The languages that Garage builds. */
public final class Languages {
    private static final List<Language> LANGUAGES =
            List.of(new C(), new Cpp(), new Java(), new Python(), new JavaScript(), new Kotlin(), new Rust());

    private static final Map<String, String> EXAMPLE_RUNNERS =
            Map.of(".rb", "ruby", ".php", "php", ".pl", "perl", ".lua", "lua", ".swift", "swift", ".sh", "sh");

    private Languages() {}

    public static List<String> extensions() {
        return LANGUAGES.stream()
                .flatMap(language -> language.extensions().stream())
                .toList();
    }

    public static boolean isSource(Path file) {
        return extensions().contains(extensionOf(file));
    }

    private static String extensionOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(InputFile.stem(name).length()).toLowerCase(Locale.ROOT);
    }

    /** Builds a source, and finds out which files it uses. */
    public static SourceProgram build(Path given, ProcessRunner runner, Duration timeLimit, CheckListener listener)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        return build(given, runner, timeLimit, listener, Objects.requireNonNullElse(System.getenv("PATH"), ""));
    }

    static SourceProgram build(
            Path given, ProcessRunner runner, Duration timeLimit, CheckListener listener, String path)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        Path file = given.toAbsolutePath();
        if (!OrdinaryFile.isAt(file)) {
            throw new CheckStopped(file + ": " + (Files.isDirectory(file) ? "it is a folder" : "no such file"));
        }
        String extension = extensionOf(file);
        Language language = LANGUAGES.stream()
                .filter(each -> each.extensions().contains(extension))
                .findFirst()
                .orElseThrow(() -> unknown(given, extension));
        SourceFile source = new SourceFile(file, language);
        ToolFinder tools = new ToolFinder(runner, source.folder(), path, OperatingSystem.CURRENT);
        SourceProgram program = new StandInSearch(source, tools, timeLimit, listener).run();
        program.notes().forEach(listener::note);
        return program;
    }

    private static CheckStopped unknown(Path file, String extension) {
        String runner = EXAMPLE_RUNNERS.get(extension);
        String remedy = ToolFinder.HOW_TO_CHECK_A_PROGRAM;
        if (runner != null) {
            remedy = "give the command that runs it: garage check -- " + runner + " "
                    + CommandText.join(List.of(file.toString()));
        } else if (List.of("", ".exe", ".out").contains(extension)
                && file.toFile().canExecute()) {
            remedy = "give it as a command: garage check -- "
                    + CommandText.join(List.of(file.toAbsolutePath().toString()));
        }
        String known =
                LANGUAGES.stream().map(language -> language.extensions().get(0)).collect(Collectors.joining(", "));
        return new CheckStopped(
                "Garage builds " + known + " files, and " + file.getFileName() + " is none of them; " + remedy);
    }
}
