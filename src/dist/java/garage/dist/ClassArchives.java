package garage.dist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Makes the class-data archives that let the JVM map its classes instead of loading them. */
final class ClassArchives {
    private static final String SAMPLE = "samples/largest-size.in";
    /** What a real display needs and the headless rehearsal does not load. */
    private static final Pattern PLATFORM_CLASS =
            Pattern.compile("com/sun/(glass/ui/(gtk|win|mac)|prism/(es2|d3d))/.*\\.class");

    private final Path runtime;
    private final Path work;
    private final List<String> options;

    ClassArchives(Path runtime, Path work, List<String> options) {
        this.runtime = runtime;
        this.work = work;
        this.options = options;
    }

    void forSolve() throws IOException, InterruptedException {
        Path list = work.resolve("solve.classes");
        Tools.run(java(), options, "-XX:DumpLoadedClassList=" + list, "garage.Main", "solve", SAMPLE);
        dump("solve", Files.readAllLines(list));
    }

    void forWindow(List<Path> javaFxJars) throws IOException, InterruptedException {
        Path list = work.resolve("window.classes");
        Tools.run(
                Tools.jdk("java"),
                "-Xshare:off",
                "-XX:DumpLoadedClassList=" + list,
                List.of("-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dprism.order=sw"),
                "-Dgarage.settings=" + work.resolve("settings"),
                "-cp",
                System.getProperty("java.class.path"),
                WindowRehearsal.class.getName(),
                SAMPLE,
                "--step=1");
        List<String> classes = new ArrayList<>(Files.readAllLines(list));

        // The JDK's own list adds what starting a module system takes.
        classes.addAll(Files.readAllLines(runtime.resolve("lib/classlist")));
        for (Path jar : javaFxJars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                zip.stream()
                        .map(ZipEntry::getName)
                        .filter(PLATFORM_CLASS.asMatchPredicate())
                        .forEach(name -> classes.add(name.replace(".class", "")));
            }
        }
        dump("window", classes);
    }

    /** The JVM skips the listed classes that the runtime does not have. */
    private void dump(String name, List<String> classes) throws IOException, InterruptedException {
        Path list = Files.write(
                work.resolve(name + ".list"),
                classes.stream()
                        .map(line -> line.replaceFirst(" id: .*", ""))
                        .distinct()
                        .toList());
        Tools.run(
                java(),
                options,
                List.of("-XX:+UseG1GC", "-Xmx512m", "-Xshare:dump"),
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + runtime.resolve("lib/" + name + ".jsa"));
    }

    private Path java() {
        return runtime.resolve("bin/java");
    }
}
