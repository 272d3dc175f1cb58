package garage.check.compile;

import garage.check.process.Invocation;
import garage.check.process.ProcessRunner;
import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Finds a language's tool by running it. A version manager chooses the version by the folder {@code place}. */
public record ToolFinder(ProcessRunner runner, Path place, String path, OperatingSystem system) {
    /** A tool that has run, and what it printed. */
    public record Tool(Invocation command, String said) {
        public String line(int index) {
            return said.strip().lines().skip(index).findFirst().orElse("").strip();
        }
    }

    public static final String HOW_TO_CHECK_A_PROGRAM =
            "give the path of a program that you have built as a command: garage check -- PROGRAM";

    /** A program that is started from the desktop on a Mac does not get the shell's PATH. */
    private static final List<String> HOMEBREW = List.of("/opt/homebrew/bin", "/usr/local/bin");

    public ToolFinder preferring(String folder) {
        return new ToolFinder(runner, place, folder + File.pathSeparator + path, system);
    }

    /**
     * The first of the named tools, on the PATH or else in one of {@code folders}, that succeeds with the arguments
     * of {@code question}. Only running it tells: Python from the Windows Store is no regular file, and macOS has stubs for tools
     * that are not installed.
     */
    public Tool find(String description, List<String> names, List<String> folders, Invocation question)
            throws CheckStopped, InterruptedException {
        String complaint = "";
        for (File candidate : candidates(names, folders)) {
            Invocation tool = new Invocation(List.of(candidate.getAbsolutePath()), question.environment());
            if (system == OperatingSystem.WINDOWS) {
                // MinGW's parts find their libraries only through the PATH.
                tool = tool.with("PATH", candidate.getParent() + File.pathSeparator + path);
            }
            try {
                Run run = runner.runInUtf8(tool.plus(question.words()).in(place), "", () -> BuildRunner.TOOL_TIME);
                if (run.succeeded()) {
                    return new Tool(tool, run.output() + "\n" + run.errors());
                }
                complaint = run.errors().isBlank()
                        ? complaint
                        : "\n" + candidate + " says:" + Excerpt.indented(Excerpt.firstLines(run.errors(), 2));
            } catch (IOException e) {
                // It cannot be started, so the next one is tried.
            }
        }
        throw new CheckStopped("cannot find " + description + " (" + String.join(", ", names)
                + ") that runs; install one, or " + HOW_TO_CHECK_A_PROGRAM + complaint);
    }

    public List<File> candidates(List<String> names, List<String> folders) {
        List<String> endings = system == OperatingSystem.WINDOWS ? List.of(".exe", ".bat", ".cmd") : List.of("");
        List<String> places = Stream.of(List.of(path.split(File.pathSeparator)), folders, HOMEBREW)
                .flatMap(List::stream)
                .map(each -> each.replace("\"", ""))
                .filter(each -> !each.isEmpty())
                .distinct()
                // What the user installed comes before Apple's own tools, which are old or only stubs.
                .sorted(Comparator.comparing(each -> system == OperatingSystem.MAC && each.equals("/usr/bin")))
                .toList();
        return names.stream()
                .flatMap(name ->
                        places.stream().flatMap(each -> endings.stream().map(ending -> new File(each, name + ending))))
                .filter(ToolFinder::mayExist)
                .toList();
    }

    private static boolean mayExist(File file) {
        try {
            return !Files.notExists(file.toPath(), LinkOption.NOFOLLOW_LINKS);
        } catch (InvalidPathException e) {
            return false;
        }
    }
}
