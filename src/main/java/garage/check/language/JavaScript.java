package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Escapes;
import garage.check.compile.Language;
import garage.check.compile.ProcessLimits;
import garage.check.compile.Quoting;
import garage.check.compile.SourceFile;
import garage.check.compile.Syntax;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** JavaScript on Node.js. */
final class JavaScript implements Language {
    /** As in {@code from "fs"} or {@code require("/home/me/mine")}. A relative name is a file beside the source. */
    private static final String MODULE_NAME =
            "\\b(?:from\\h*|import\\h*\\(?|require\\()\\s*(?<quote>[\"'`])(?!\\.).*?\\k<quote>";
    /** As in {@code split(/['"]/)}, whose quotes start no string. */
    private static final String REGULAR_EXPRESSION = "(?<=[(,=:]\\h?)/(?:\\\\.|\\[.*?]|[^/\n])++/";

    private static final Escapes ESCAPES =
            new Escapes("[bfnrtv]|[0-7]{1,3}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|u\\{\\p{XDigit}+}", ".");
    private static final Syntax SYNTAX = new Syntax(
            String.join("|", Syntax.SLASH_COMMENT, MODULE_NAME, REGULAR_EXPRESSION),
            List.of(
                    Quoting.onOneLine("\"", ESCAPES),
                    Quoting.onOneLine("'", ESCAPES),
                    Quoting.raw("String\\.raw`", "`"),
                    Quoting.overLines("`", ESCAPES).holding(Syntax.DOLLAR_FIELD)));
    /** A line such as "a.js:2". */
    private static final Pattern ERROR = Pattern.compile(".*:\\d+$");

    private static final Pattern STACK_FRAME = Pattern.compile(" +at .*[(:]");
    /** "ENOENT: no such file or directory, open 'in.txt'". */
    private static final String MISSING_FILE = "ENOENT.* open '(.+)'$";

    private static final int MOST_STACK_KIB = 64 << 10;

    @Override
    public List<String> extensions() {
        return List.of(".js", ".mjs", ".cjs");
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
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
        Path copy = compiledCopy(found, source, builds);
        // Past the system's limit, an endless recursion is a bare crash in place of an error with a line.
        List<String> stack = ProcessLimits.grantedStack(builds).stream()
                .mapToObj(limit -> "--stack-size=" + Math.min(MOST_STACK_KIB, limit - limit / 8))
                .toList();
        List<Object> standardInput = OperatingSystem.WINDOWS.isCurrent()
                ? List.of("-r", builds.unpack(JavaScript.class, "windows.cjs", "windows.cjs"))
                : List.of();
        Invocation node = ProcessLimits.applyTo(Invocation.of(found.line(0), stack, standardInput));
        return new Build(
                copy,
                node.plus(copy.getFileName()),
                () -> Optional.of(node.plus(
                        "-r", builds.unpack(JavaScript.class, "watch.cjs", "watch.cjs"), copy.getFileName())));
    }

    /** A source is a module if Node takes it only as one. */
    private static Path compiledCopy(ToolFinder.Tool node, SourceFile source, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        Map<Path, Run> failures = new LinkedHashMap<>();
        for (String name :
                source.name().endsWith(".mjs") ? List.of("solution.mjs") : List.of("solution.cjs", "solution.mjs")) {
            Path copy = builds.copyAs(name);
            Run run = builds.run(Invocation.of(node.line(0), "--check", name));
            if (run.succeeded()) {
                return copy;
            }
            failures.put(copy, run);
        }
        Map.Entry<Path, Run> furthest = Collections.max(
                failures.entrySet(),
                Comparator.comparingInt(failure -> ToolText.firstLineOf(
                                failure.getValue().errors(),
                                String.valueOf(failure.getKey().getFileName()))
                        .orElse(0)));
        throw CompileError.in(furthest.getValue(), source, furthest.getKey(), "Node.js " + node.line(1));
    }

    @Override
    public Optional<String> firstErrorIn(String said, SourceFile source) {
        return ToolText.section(said, ERROR, STACK_FRAME);
    }

    @Override
    public Optional<String> missingFileIn(String trace) {
        return ToolText.find(MISSING_FILE, trace);
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return ToolText.find("^(\\w*Error\\b.*)", trace);
    }
}
