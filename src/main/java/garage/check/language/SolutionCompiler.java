package garage.check.language;

import garage.check.CheckStopped;
import garage.check.Run;
import garage.check.Solution;
import garage.check.Verdict;
import garage.check.process.ProcessRunner;
import garage.input.InputFile;
import garage.input.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Turns a solution into the command that runs it. */
public final class SolutionCompiler {
    private static final Duration COMPILE_TIME = Duration.ofMinutes(2);
    private static final int MOST_ERROR_LINES = 20;
    private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    private final ProcessRunner runner;

    public SolutionCompiler(ProcessRunner runner) {
        this.runner = runner;
    }

    public List<String> build(Solution solution) throws CheckStopped, IOException, InterruptedException {
        if (solution instanceof Solution.Command command) {
            return command.words();
        }
        Path file = ((Solution.Source) solution).file().toAbsolutePath();
        if (!Files.isRegularFile(file)) {
            throw new CheckStopped(file + ": " + (Files.isDirectory(file) ? "it is a folder" : "no such file"));
        }
        String name = String.valueOf(file.getFileName());
        return switch (name.substring(InputFile.stem(name).length()).toLowerCase(Locale.ROOT)) {
            case ".c" -> buildNative(file, find("a C compiler", "gcc", "cc", "clang"), "c");
            case ".cpp", ".cc", ".cxx" -> buildNative(file, find("a C++ compiler", "g++", "c++", "clang++"), "c++");
            case ".java" -> buildJava(file);
            case ".py" -> buildPython(file);
            default ->
                throw new CheckStopped(name + " is not a .c, .cpp, .java or .py file; give anything else as a command");
        };
    }

    private List<String> buildNative(Path file, Path compiler, String language)
            throws CheckStopped, IOException, InterruptedException {
        String program = runner.folder().resolve("solution.exe").toString();
        compile(file, List.of(compiler.toString(), "-O2", "-o", program, "-x", language, file.toString(), "-lm"));
        return List.of(program);
    }

    private List<String> buildPython(Path file) throws CheckStopped, IOException, InterruptedException {
        // On Windows, python3 is often a stub that opens the app store.
        String python = (WINDOWS ? find("Python", "py", "python") : find("Python", "python3", "python")).toString();
        compile(file, List.of(python, "-X", "pycache_prefix=" + runner.folder(), "-m", "py_compile", file.toString()));
        return List.of(python, "-B", file.toString());
    }

    private List<String> buildJava(Path file) throws CheckStopped, IOException, InterruptedException {
        Path javac = find("a Java compiler", "javac").toRealPath();
        JavaSource source = new JavaSource(SourceText.read(file).text());
        // Judges ask for a public class Main, and people keep it in a file of any name.
        Path copy = Files.writeString(runner.folder().resolve(source.fileName()), source.text());
        String classes =
                Files.createDirectory(runner.folder().resolve("classes")).toString();
        compile(
                file,
                List.of(javac.toString(), "-J-XX:-UsePerfData", "-encoding", "UTF-8", "-d", classes, copy.toString()));
        String main = source.mainClass(Path.of(classes))
                .orElseThrow(() -> new CheckStopped(file.getFileName() + " has no main method"));
        return List.of(
                javac.resolveSibling("java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xss64m",
                "-Djava.io.tmpdir=" + runner.folder(),
                "-cp",
                classes,
                main);
    }

    private void compile(Path file, List<String> command) throws CheckStopped, IOException, InterruptedException {
        Run run = runner.run(command, "", COMPILE_TIME);
        if (run.ending() != Run.Ending.EXITED) {
            throw new CheckStopped("the compiler did not finish with " + file.getFileName());
        }
        if (run.exitCode() != 0) {
            String said = (run.output() + run.errorStart()).replace(runner.folder() + File.separator, "");
            throw new CheckStopped(file.getFileName() + " does not compile:\n"
                    + Verdict.excerpt(said.lines().limit(MOST_ERROR_LINES)));
        }
    }

    /** Looks on the PATH, and then in the JDKs at hand. */
    private static Path find(String tool, String... names) throws CheckStopped {
        List<String> folders = new ArrayList<>(List.of(System.getenv()
                .getOrDefault("PATH", System.getenv().getOrDefault("Path", ""))
                .split(File.pathSeparator)));
        folders.add(System.getenv("JAVA_HOME") == null ? "" : System.getenv("JAVA_HOME") + "/bin");
        folders.add(System.getProperty("java.home") + "/bin");
        return Arrays.stream(names)
                .flatMap(name -> folders.stream()
                        .filter(folder -> !folder.isEmpty())
                        .map(folder -> new File(folder, WINDOWS ? name + ".exe" : name)))
                .filter(program -> program.isFile() && program.canExecute())
                .map(program -> program.toPath().toAbsolutePath())
                .findFirst()
                .orElseThrow(() -> new CheckStopped("cannot find " + tool + " (" + String.join(", ", names)
                        + ") on the PATH; install it, or build the solution yourself and give it as a command"));
    }
}
