package garage.dist;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Links a runtime, tunes it and wraps it with jpackage. Maven has put the jars under {@code target/dist-work}. */
public final class Packager {
    private static final Path WORK = Path.of("target/dist-work");
    private static final Path DIST = Path.of("target/dist");
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    private static final boolean LINUX = SYSTEM.equals("Linux");
    private static final String MODULES = "javafx.controls,javafx.fxml,java.logging,jdk.charsets,jdk.unsupported";

    private final Path runtime = WORK.resolve("runtime");
    private final Path jars = WORK.resolve("jars");
    private final List<String> options =
            new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));

    private Packager() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        new Packager().build(args[0]);
    }

    private void build(String version) throws IOException, InterruptedException {
        List<Path> javaFx = Tools.filesIn(WORK.resolve("javafx"));
        link(javaFx);
        Path jar = Files.copy(Path.of("target/original-garage.jar"), jars.resolve("garage.jar"));
        ClassArchives archives = new ClassArchives(runtime, WORK, options);
        archives.forSolve(jar);
        archives.forWindow(javaFx);
        Tools.run(
                Tools.jdk("jpackage"),
                List.of("--type", "app-image", "--name", "garage", "--app-version", version, "--dest", DIST),
                List.of(
                        "--runtime-image",
                        runtime,
                        "--input",
                        jars,
                        "--main-jar",
                        "garage.jar",
                        "--main-class",
                        "garage.Main"),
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

    private void link(List<Path> javaFx) throws IOException, InterruptedException {
        Tools.run(
                Tools.jdk("jlink"),
                List.of("--module-path", WORK.resolve("javafx"), "--add-modules", MODULES, "--output", runtime),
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
