package garage.check.language.jvm;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A JDK, and how a jar that was built for it is run and located. Java and Kotlin share it. */
public record Jdk(Path home, String version) {
    public static final String JAR = "solution.jar";

    /** Which of these counts depends on the version of Java. */
    private static final List<String> IN_UTF_8 = Stream.of("file", "stdout", "stderr", "sun.stdout", "sun.stderr")
            .map(name -> "-D" + name + ".encoding=UTF-8")
            .toList();

    /** The one that runs Garage comes first: it is known to work, and to be recent. */
    public static Jdk find(ToolFinder tools) throws CheckStopped, InterruptedException {
        Jdk running = new Jdk(Path.of(System.getProperty("java.home")), System.getProperty("java.version"));
        if (ModuleLayer.boot().findModule("jdk.compiler").isPresent() && Files.exists(running.launcher())) {
            return running;
        }
        String chosen = System.getenv("JAVA_HOME");
        ToolFinder.Tool javac = (chosen == null ? tools : tools.preferring(chosen + "/bin"))
                .find(
                        "a Java compiler",
                        List.of("javac"),
                        List.of("/opt/homebrew/opt/openjdk/bin", "/usr/local/opt/openjdk/bin"),
                        Invocation.of(
                                IN_UTF_8.stream().map("-J"::concat).toList(),
                                "-J-XshowSettings:properties",
                                "-version"));
        // What is on the PATH may be a link or a script, far from the JDK's other tools.
        return new Jdk(
                ToolText.find("^\\s*java\\.home = (.*)", javac.said())
                        .map(Path::of)
                        .map(home -> home.endsWith("jre") ? home.resolve("..") : home)
                        .orElse(Path.of(javac.command().words().get(0), "../..").normalize()),
                ToolText.find("^javac (.*)", javac.said()).orElse(""));
    }

    private Path launcher() {
        return home.resolve("bin").resolve(OperatingSystem.WINDOWS.isCurrent() ? "java.exe" : "java");
    }

    /**
     * A run is too short for the optimising compiler to pay: without it, it takes 14 to 24% less processor time. A JVM that
     * is killed would leave its file of counters behind. Paths are relative, because Java's launcher on Windows loses
     * letters that are outside the code page.
     */
    private Invocation java() {
        return Invocation.of(
                launcher(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Xss80m",
                IN_UTF_8,
                "-DONLINE_JUDGE=true",
                "-Djava.io.tmpdir=..");
    }

    /** Unpacks classes of ours, and gives the command that runs the first. {@code folder} is the build's, as seen from there. */
    public Invocation runningOurClass(BuildRunner builds, Path folder, String... classes) throws IOException {
        String ours = Jdk.class.getPackageName() + ".";
        for (String name : classes) {
            builds.unpack(Jdk.class, name + ".class", (ours + name).replace('.', '/') + ".class");
        }
        return java().plus("-cp", folder + File.pathSeparator + folder.resolve(JAR), ours + classes[0]);
    }

    /** The build's folder, as seen from any run's. */
    private static Path beside(BuildRunner builds) {
        return Path.of("../".repeat(builds.source().paths.depth() + 1))
                .resolve(builds.folder().getFileName());
    }

    public Build build(Path copy, BuildRunner builds, String withoutMain) throws CheckStopped, IOException {
        Attributes manifest;
        try (JarFile built = new JarFile(builds.folder().resolve(JAR).toFile())) {
            manifest = built.getManifest().getMainAttributes();
        }
        String main = manifest.getValue("Main-Class");
        if (main == null) {
            throw new CheckStopped(withoutMain);
        }
        List<String> notes = Stream.ofNullable(manifest.getValue("Other-Mains"))
                .map(others -> "more than one class has a main method; Garage runs " + main + ", not " + others)
                .toList();
        Path jar = beside(builds).resolve(JAR);
        return new Build(
                copy,
                java().plus("-jar", jar),
                () -> Optional.of(
                        runningOurClass(builds, beside(builds), "JvmWatcher").plus(jar)),
                List.of(),
                notes);
    }
}
