package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Quoting;
import garage.check.compile.SourceFile;
import garage.check.compile.Syntax;
import garage.check.compile.ToolFinder;
import garage.check.language.jvm.Jdk;
import garage.check.language.jvm.JvmLanguage;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.input.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Java, in a file of any name. */
final class Java extends JvmLanguage {
    @Override
    public List<String> extensions() {
        return List.of(".java");
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                SKIPPED,
                List.of(Quoting.overLines("\"{3}", ESCAPES).openedBy("\"{3}\\s*+"), Quoting.onOneLine("\"", ESCAPES)));
    }

    @Override
    public Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        Jdk jdk = Jdk.find(tools);
        Path copy = builds.copyAs("SolutionSource.java");
        Invocation compiler = jdk.runningOurClass(
                builds, Path.of("."), "JarCompiler", "JarCompiler$1", "JarCompiler$1$1", "JarCompiler$2");
        Path stem = Files.writeString(builds.folder().resolve("stem.txt"), InputFile.stem(source.name()));
        builds.compile(compiler.plus(copy.getFileName(), Jdk.JAR, stem.getFileName()), copy, "javac " + jdk.version());
        return jdk.build(copy, builds, source.name() + " has no main method");
    }
}
