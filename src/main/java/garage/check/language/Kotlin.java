package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Language;
import garage.check.compile.SourceFile;
import garage.check.compile.Syntax;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.language.jvm.Jdk;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Kotlin on the JVM. */
final class Kotlin implements Language {
    @Override
    public List<String> extensions() {
        return List.of(".kt");
    }

    @Override
    public Syntax syntax() {
        return Jdk.SYNTAX;
    }

    @Override
    public Optional<String> firstErrorIn(String said, SourceFile source) {
        return Jdk.firstErrorIn(said);
    }

    @Override
    public Optional<String> missingFileIn(String trace) {
        return Jdk.missingFileIn(trace);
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

    /** Code that is inlined from the library gets line numbers past the source's end, which then name no place. */
    @Override
    public Optional<String> causeIn(String trace) {
        return Jdk.causeIn(trace);
    }
}
