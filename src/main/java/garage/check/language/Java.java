package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Language;
import garage.check.compile.SourceFile;
import garage.check.compile.ToolFinder;
import garage.check.language.jvm.Jdk;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Java, in a file of any name. */
final class Java implements Language {
    @Override
    public List<String> extensions() {
        return List.of(".java");
    }

    @Override
    public String opensAFile() {
        return Jdk.OPENS_A_FILE;
    }

    @Override
    public Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        Jdk jdk = Jdk.find(tools);
        Path copy = builds.copyAs("SolutionSource.java");
        Invocation compiler =
                jdk.runningOurClass(builds, "JarCompiler", "JarCompiler$1", "JarCompiler$1$1", "JarCompiler$2");
        builds.compile(compiler.plus(copy.getFileName(), Jdk.JAR), copy, "javac " + jdk.version());
        return jdk.build(copy, builds, source.name() + " has no main method");
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return Jdk.causeIn(trace);
    }
}
