package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Quoting;
import garage.check.compile.SourceFile;
import garage.check.compile.Syntax;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.language.jvm.Jdk;
import garage.check.language.jvm.JvmLanguage;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Kotlin on the JVM. */
final class Kotlin extends JvmLanguage {
    @Override
    public List<String> extensions() {
        return List.of(".kt");
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                SKIPPED,
                List.of(
                        Quoting.raw("\"{3}", "\"{3}(?!\")"),
                        Quoting.onOneLine("\"", ESCAPES).holding(Syntax.DOLLAR_FIELD)));
    }

    @Override
    public Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        Jdk jdk = Jdk.find(tools);
        ToolFinder.Tool kotlinc;
        try {
            // The user's own Java comes first: a Kotlin compiler fails on a Java that is much newer than itself.
            kotlinc = find(tools, Invocation.of("-version"));
        } catch (CheckStopped e) {
            kotlinc = find(tools, Invocation.of("-version").with("JAVA_HOME", jdk.home()));
        }
        Path copy = builds.copyAs("solution.kt");
        builds.compile(
                kotlinc.command().plus("-nowarn", "-include-runtime", "-d", Jdk.JAR, copy.getFileName()),
                copy,
                ToolText.find("(kotlinc.*)", kotlinc.said()).orElse("kotlinc"));
        return jdk.build(copy, builds, source.name() + " must have exactly one main function");
    }

    private static ToolFinder.Tool find(ToolFinder tools, Invocation question)
            throws CheckStopped, InterruptedException {
        return tools.find("a Kotlin compiler", List.of("kotlinc"), List.of(), question);
    }
}
