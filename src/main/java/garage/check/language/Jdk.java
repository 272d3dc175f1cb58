package garage.check.language;

import garage.check.CheckStopped;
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

    Build build(Path copy, Path classes, String mainClass, Toolbox tools) throws IOException {
        tools.unpack(JvmWatcher.class.getSimpleName() + ".class", "watch/" + WATCHER.replace('.', '/') + ".class");
        // A run is too short for much compiling to pay, and the JVM's extra threads would slow the run beside it.
        // Only under G1 does Java 17 start from its archived heap.
        List<String> java = Toolbox.words(
                tool("java"),
                "-XX:+UseG1GC",
                "-XX:ParallelGCThreads=1",
                "-Xms16m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:CompileThresholdScaling=10",
                "-XX:-UsePerfData",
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
