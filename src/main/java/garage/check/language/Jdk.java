package garage.check.language;

import garage.check.trial.CheckStopped;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A JDK, and how a program that was built for it is run and located. Java and Kotlin share it. */
record Jdk(Path home) {
    private static final String WATCHER = JvmWatcher.class.getName();

    private static final String ARCHIVE = "classes.jsa";

    /**
     * A run is too short for much compiling to pay, and the JVM's extra threads would slow the run beside it. Only under G1
     * does Java 17 start from its archived heap.
     */
    private static final List<String> QUICKLY = List.of(
            "-XX:+UseG1GC",
            "-XX:ParallelGCThreads=1",
            "-Xms16m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:CompileThresholdScaling=10",
            "-XX:-UsePerfData");

    /** The one that runs Garage comes first: it is known to work, and to be recent. */
    static Jdk find(Toolbox tools) throws CheckStopped, InterruptedException {
        Jdk running = new Jdk(Path.of(System.getProperty("java.home")));
        if (Files.isExecutable(running.tool("javac"))) {
            return running;
        }
        List<String> named = Stream.ofNullable(System.getenv("JAVA_HOME"))
                .map(home -> home + "/bin")
                .toList();
        Toolbox.Tool javac =
                tools.find("a Java compiler", List.of("javac"), named, "-J-XshowSettings:properties", "-version");
        // What is on the PATH may be a link or a script, far from the JDK's other tools.
        return new Jdk(Language.find("^\\s*java\\.home = (.*)", javac.said())
                .map(Path::of)
                .map(home -> home.endsWith("jre") ? home.resolve("..") : home)
                .orElse(javac.path().resolve("../..").normalize()));
    }

    Path tool(String name) {
        return home.resolve("bin").resolve(OperatingSystem.WINDOWS.isCurrent() ? name + ".exe" : name);
    }

    /** Meanwhile it archives the JDK classes that solutions use. Without that, a check of Java misses its speed target. */
    void compile(Toolbox tools, Path copy, Object... command) throws CheckStopped, IOException, InterruptedException {
        unpack(JvmWatcher.class, tools);
        unpack(JvmRehearsal.class, tools);
        Run compiler = tools.runBoth(Toolbox.words(command), () -> {
                    Run listed = tools.run(Toolbox.words(
                            tool("java"),
                            QUICKLY,
                            "-XX:DumpLoadedClassList=classes.txt",
                            "-cp",
                            "watch",
                            JvmRehearsal.class.getName()));
                    return listed.succeeded()
                            ? tools.run(Toolbox.words(
                                    tool("java"),
                                    QUICKLY,
                                    "-Xshare:dump",
                                    "-XX:SharedClassListFile=classes.txt",
                                    "-XX:SharedArchiveFile=" + ARCHIVE))
                            : listed;
                })
                .get(0);
        if (!compiler.succeeded()) {
            throw tools.compileError(compiler, copy);
        }
    }

    private static void unpack(Class<?> type, Toolbox tools) throws IOException {
        tools.unpack(type.getSimpleName() + ".class", "watch/" + type.getName().replace('.', '/') + ".class");
    }

    Build build(Path copy, Path classes, String mainClass, Toolbox tools) {
        Path archive = tools.folder.resolve(ARCHIVE);
        // A JVM that cannot use the archive goes on without it, and must not say so on standard output.
        List<String> shared =
                Files.exists(archive) ? List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:disable") : List.of();
        List<String> java = Toolbox.words(
                tool("java"),
                QUICKLY,
                shared,
                "-Xss80m",
                "-DONLINE_JUDGE=true",
                "-Djava.io.tmpdir=" + tools.scratch.path());
        Build build = new Build(copy, Toolbox.words(java, "-cp", classes, mainClass));
        build.watchedCommand = Toolbox.words(
                java, "-cp", classes + File.pathSeparator + tools.folder.resolve("watch"), WATCHER, mainClass);
        return build;
    }

    static Optional<String> causeIn(String trace) {
        return Language.find("^Exception in thread \".*?\" (?:[a-z]+\\.)*(.*)", trace);
    }
}
