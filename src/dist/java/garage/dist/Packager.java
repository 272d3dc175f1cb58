package garage.dist;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.css.Stylesheet;

/** Links a runtime, tunes it and wraps it with jpackage. Maven has put the jars under {@code target/dist-work}. */
public final class Packager {
    private static final Path WORK = Path.of("target/dist-work");
    private static final Path DIST = Path.of("target/dist");
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean LINUX = SYSTEM.equals("Linux");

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
        ClassArchives archives = new ClassArchives(runtime, WORK, options);
        archives.forSolve();
        archives.forWindow(javaFx);
        Tools.run(
                Tools.jdk("jpackage"),
                List.of("--type", "app-image", "--name", "garage", "--app-version", version, "--dest", DIST),
                List.of("--runtime-image", runtime, "--module", "garage/garage.Main"),
                "--java-options",
                String.join(" ", options),
                WINDOWS ? List.of("--win-console") : List.of(),
                LINUX ? List.of("--icon", "src/main/resources/garage/ui/shell/icon.png") : List.of());
        if (LINUX) {
            replaceLauncher();
        }
        archive(version);
    }

    /** Every current system has tar, and unlike a zip it keeps the launcher executable. */
    private static void archive(String version) throws IOException, InterruptedException {
        Path app = Tools.filesIn(DIST).get(0);
        String platform = (SYSTEM.split(" ", 2)[0] + "-" + System.getProperty("os.arch")).toLowerCase(Locale.ROOT);
        Tools.run(
                "tar",
                "-czf",
                DIST.resolve("garage-" + version + "-" + platform + ".tar.gz"),
                "-C",
                DIST,
                app.getFileName());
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
        // JavaFX prefers a compiled stylesheet beside a plain one, and loads it sooner.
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
                    if (file.toString().matches(".*\\.(so|dll|dylib)")) {
                        Files.copy(
                                file,
                                runtime.resolve(WINDOWS ? "bin" : "lib")
                                        .resolve(file.getFileName().toString()),
                                StandardCopyOption.REPLACE_EXISTING);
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
