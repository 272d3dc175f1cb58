package garage.check.language;

import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;

/** Kotlin on the JVM. */
final class Kotlin implements Language {
    @Override
    public List<String> extensions() {
        return List.of(".kt");
    }

    @Override
    public Build build(SourceFile source, Toolbox tools) throws CheckStopped, IOException, InterruptedException {
        Jdk jdk = Jdk.find(tools);
        tools.environment.put("JAVA_HOME", jdk.home().toString());
        Path kotlinc = tools.find("a Kotlin compiler", List.of("kotlinc"), List.of(), "-help")
                .path();
        Path copy = source.copyTo(tools.folder.resolve("solution.kt"), "");
        Path jar = tools.folder.resolve("solution.jar");
        jdk.compile(tools, copy, kotlinc, "-nowarn", "-include-runtime", "-d", jar.getFileName(), copy.getFileName());
        try (JarFile built = new JarFile(jar.toFile())) {
            String mainClass = built.getManifest().getMainAttributes().getValue("Main-Class");
            if (mainClass == null) {
                throw new CheckStopped(source.name() + " must have exactly one main function");
            }
            return jdk.build(copy, jar, mainClass, tools);
        }
    }

    /** Code that is inlined from the library gets line numbers past the source's end, which then name no place. */
    @Override
    public Optional<String> causeIn(String trace) {
        return Jdk.causeIn(trace);
    }
}
