package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Language;
import garage.check.compile.SourceFile;
import garage.check.compile.SourcePaths;
import garage.check.compile.StackSize;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** JavaScript on Node.js. */
final class JavaScript implements Language {
    private static final Pattern MODULE = Pattern.compile("^import\\b.*['\"]", Pattern.MULTILINE);
    private static final int MOST_STACK_KIB = 64 << 10;

    @Override
    public List<String> extensions() {
        return List.of(".js", ".mjs", ".cjs");
    }

    @Override
    public String commentOrString() {
        return String.join(
                "|", SourcePaths.C_COMMENT, SourcePaths.quotedBy('"'), SourcePaths.quotedBy('\''), "`[^`]*+`");
    }

    @Override
    public String opensAFile() {
        return "((read|write|append)File(Sync)?|openSync|create(Read|Write)Stream)\\(@[,)]";
    }

    @Override
    public boolean isScript() {
        return true;
    }

    @Override
    public Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        ToolFinder.Tool found = tools.find(
                "a Node.js",
                List.of("node", "nodejs"),
                List.of(),
                Invocation.of("-p", "[process.execPath,process.version].join(os.EOL)"));
        boolean isModule =
                source.name().endsWith(".mjs") || MODULE.matcher(source.text).find();
        Path copy = builds.copyAs(isModule ? "solution.mjs" : "solution.cjs");
        builds.compile(Invocation.of(found.line(0), "--check", copy.getFileName()), copy, "Node.js " + found.line(1));
        // Past the system's limit, an endless recursion is a bare crash in place of an error with a line.
        List<String> stack = StackSize.granted(builds).stream()
                .mapToObj(limit -> "--stack-size=" + Math.min(MOST_STACK_KIB, limit - limit / 8))
                .toList();
        List<Object> standardInput = OperatingSystem.WINDOWS.isCurrent()
                ? List.of("-r", builds.unpack(JavaScript.class, "windows.cjs", "windows.cjs"))
                : List.of();
        Invocation node = StackSize.enlarged(Invocation.of(found.line(0), stack, standardInput));
        return new Build(
                copy,
                node.plus(copy.getFileName()),
                () -> Optional.of(node.plus(
                        "-r", builds.unpack(JavaScript.class, "watch.cjs", "watch.cjs"), copy.getFileName())));
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return ToolText.find("^(\\w*Error\\b.*)", trace);
    }
}
