package garage.dist;

import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.css.Stylesheet;

/** Links a runtime, tunes it and wraps it with jpackage. Maven has put the jars under {@code target/dist-work}. */
public final class Packager {
    private static final Path WORK = Path.of("target/dist-work");
    private static final Path DIST = Path.of("target/dist");
    private static final boolean WINDOWS = OperatingSystem.WINDOWS.isCurrent();
    private static final boolean LINUX = OperatingSystem.LINUX.isCurrent();
    private static final String NOTICES = "THIRD-PARTY.txt";

    private final Path runtime = WORK.resolve("runtime");

    private final List<String> options = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));

    private Packager() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        new Packager().build(args[0]);
    }

    private void build(String version) throws IOException, InterruptedException {
        if (Runtime.version().feature() >= 24) {
            // Without these, newer runtimes warn about JavaFX at every start.
            options.addAll(List.of("--enable-native-access=javafx.graphics", "-Dsun.misc.unsafe.memory.access=allow"));
        }
        List<Path> javaFx = Tools.filesIn(WORK.resolve("javafx"));
        link(mergeIntoOneModule(), javaFx);
        // Only the Linux launcher can choose between them.
        if (LINUX) {
            ClassArchives archives = new ClassArchives(runtime, WORK, options);
            archives.forSolve();
            archives.forWindow(javaFx);
        }
        Path icon = Icons.of(OperatingSystem.CURRENT, WORK);
        Tools.run(
                Tools.jdk("jpackage"),
                List.of("--type", "app-image", "--name", "garage", "--app-version", version, "--dest", DIST),
                List.of("--runtime-image", runtime, "--module", "garage/garage.Main"),
                "--java-options",
                String.join(" ", options),
                List.of("--icon", icon),
                OperatingSystem.MAC.isCurrent() ? List.of("--mac-package-name", "Garage") : List.of(),
                WINDOWS ? List.of("--win-console", "--add-launcher", windowLauncher(icon)) : List.of());
        // A Mac's app is signed as a whole, so the notices go beside it there.
        Files.copy(
                Path.of("target/classes", NOTICES),
                (OperatingSystem.MAC.isCurrent() ? DIST : DIST.resolve("garage")).resolve(NOTICES));
        if (LINUX) {
            replaceLauncher();
        }
        archive(version);
    }

    /** A Windows program either has a console or has none, so commands and the window each need their own. */
    private static String windowLauncher(Path icon) throws IOException {
        String properties = "win-console=false\nicon=" + icon.toString().replace('\\', '/') + "\n";
        return "garage-window=" + Files.writeString(WORK.resolve("window.properties"), properties);
    }

    /** Every current system has tar, and unlike a zip it keeps the launcher executable. */
    private static void archive(String version) throws IOException, InterruptedException {
        List<Path> contents =
                Tools.filesIn(DIST).stream().map(Path::getFileName).toList();
        String platform = (OperatingSystem.CURRENT + "-" + System.getProperty("os.arch")).toLowerCase(Locale.ROOT);
        Tools.run("tar", "-czf", DIST.resolve("garage-" + version + "-" + platform + ".tar.gz"), "-C", DIST, contents);
    }

    /** Maven has unpacked the libraries into the folder. */
    private static Path mergeIntoOneModule() throws IOException, InterruptedException {
        Path module = WORK.resolve("garage");
        Path classes = Path.of("target/classes");
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = module.resolve(classes.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        // JavaFX prefers a compiled stylesheet beside a plain one, and loads it 22 ms sooner.
        Path styles = module.resolve("garage/ui/view");
        Stylesheet.convertToBinary(
                styles.resolve("garage.css").toFile(),
                styles.resolve("garage.bss").toFile());
        Path descriptor = Files.copy(Path.of("src/dist/module-info.txt"), WORK.resolve("module-info.java"));
        Tools.run(Tools.jdk("javac"), "--module-path", WORK.resolve("javafx"), "-d", module, descriptor);
        return module;
    }

    private void link(Path module, List<Path> javaFx) throws IOException, InterruptedException {
        Tools.run(
                Tools.jdk("jlink"),
                List.of(
                        "--module-path",
                        WORK.resolve("javafx") + File.pathSeparator + module,
                        "--add-modules",
                        "garage",
                        "--output",
                        runtime),
                List.of("--no-header-files", "--no-man-pages", "--strip-java-debug-attributes"),
                "--exclude-resources=glob:/javafx.graphics/*.so,glob:/javafx.graphics/*.dll,glob:/javafx.graphics/*.dylib");
        // Left in their jars, JavaFX's native libraries would be unpacked into the user's home at the first start.
        for (Path jar : javaFx) {
            try (FileSystem contents = FileSystems.newFileSystem(jar)) {
                for (Path file : Tools.filesIn(contents.getPath("/"))) {
                    Path copy = runtime.resolve(WINDOWS ? "bin" : "lib")
                            .resolve(file.getFileName().toString());
                    // JavaFX for Windows has its own copy of the C runtime, older than the one that the JDK needs.
                    if (file.toString().matches(".*\\.(so|dll|dylib)") && !Files.exists(copy)) {
                        Files.copy(file, copy);
                    }
                }
            }
        }
    }

    private void replaceLauncher() throws IOException {
        Files.writeString(
                DIST.resolve("garage/bin/garage"),
                Files.readString(Path.of("src/dist/garage.sh")).replace("@OPTIONS@", String.join(" ", options)));
    }
}
