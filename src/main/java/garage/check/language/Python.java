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
import garage.system.OperatingSystem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Python 3. */
final class Python implements Language {
    private static final String WHO_AM_I = "import sys; assert sys.version_info[0] == 3;"
            + " sys.stdout.buffer.write((sys.executable + chr(10) + sys.version.split()[0]).encode())";
    static final List<String> NAMES =
            OperatingSystem.WINDOWS.isCurrent() ? List.of("py", "python", "python3") : List.of("python3", "python");
    /** Where python.org's installer for the Mac puts it, and where pyenv does. */
    static final List<String> FOLDERS = List.of(
            "/Library/Frameworks/Python.framework/Versions/Current/bin",
            System.getProperty("user.home") + "/.pyenv/shims");

    private static final String COMPILE = "compile(open('solution.py', 'rb').read(), 'solution.py', 'exec')";
    /** "from a.b import c" or "import a, b". */
    private static final Pattern IMPORT =
            Pattern.compile("\\bfrom\\s+(\\w+)\\S*\\s+import\\b|\\bimport\\s+([\\w. \t,]+)");
    /** The site module defines exit and quit, and the other three may run any code. */
    private static final Pattern SITE_FUNCTION = Pattern.compile("(?<![\\w.])(exit|quit|exec|eval|__import__)\\b");

    private static final Set<String> USUAL_MODULES =
            Set.of("sys", "os", "io", "collections", "heapq", "queue", "bisect", "math", "itertools", "functools");
    /** "# -*- coding: cp949 -*-" on one of the first two lines. */
    private static final Pattern DECLARED_CODING = Pattern.compile("\\A((?:.*\n)?[ \t]*#.*?coding[:=][ \t]*)[-\\w.]+");
    /** As in sys.path.append("/home/me/lib"), which names sources and no data. */
    private static final String MODULE_PATH = "sys\\.path(?:\\.\\w+\\(|\\h*\\+?=)[^;\n]*";

    private static final Escapes ESCAPES =
            new Escapes("[abfnrtv]|[0-7]{1,3}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U\\p{XDigit}{8}|N\\{.+?}", "[\\\\'\"]");
    private static final Syntax SYNTAX = new Syntax(
            "#.*|" + MODULE_PATH,
            Stream.of(
                            Quoting.overLines("\"{3}", ESCAPES),
                            Quoting.overLines("'{3}", ESCAPES),
                            Quoting.onOneLine("\"", ESCAPES),
                            Quoting.onOneLine("'", ESCAPES))
                    .flatMap(Python::withEachPrefix)
                    .toList());
    /** From {@code File "a.py", line 2} to the end. The line for our own {@code <string>} comes before it. */
    private static final String SYNTAX_ERROR = "^(  File \"(?!<).*\", line \\d+$(?s:.*))";

    private static final String MISSING_FILE = "No such file or directory: ['\"](.+)['\"]$";

    private static Stream<Quoting> withEachPrefix(Quoting plain) {
        Quoting format = plain.holding("\\{\\{|\\{[^{}\n]*}");
        return Stream.of(
                format.undecoded().openedBy("\\b(?i:fr|rf)" + plain.opening()),
                format.openedBy("\\b[fF]" + plain.opening()),
                plain.undecoded().openedBy("\\b(?i:b?r|rb)" + plain.opening()),
                plain.openedBy("(?:\\b[bBuU])?" + plain.opening()));
    }

    @Override
    public List<String> extensions() {
        return List.of(".py");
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
        // A version manager's python3 is a script that adds 0.1 s to each run, so it is asked only once.
        ToolFinder.Tool found = tools.find("a Python 3", NAMES, FOLDERS, Invocation.of("-I", "-S", "-c", WHO_AM_I));
        Path copy = builds.copyAs("solution.py");
        // The copy is in UTF-8, whatever the original says about itself.
        Files.writeString(copy, DECLARED_CODING.matcher(Files.readString(copy)).replaceFirst("$1utf-8"));
        Invocation plain = Invocation.of(found.line(0), "-B").with("PYTHONUTF8", 1);
        builds.compile(plain.plus("-S", "-c", COMPILE), copy, "Python " + found.line(1));
        String modules = moduleFolders(source).collect(Collectors.joining(File.pathSeparator));
        Invocation python = ProcessLimits.applyTo(modules.isEmpty() ? plain : plain.with("PYTHONPATH", modules));
        // Most solutions have no use for the site packages. Without them a check takes half as long.
        boolean needsSite =
                SITE_FUNCTION.matcher(source.text).find() || !imports(source).allMatch(USUAL_MODULES::contains);
        return new Build(
                copy,
                python.plus(needsSite ? List.of() : List.of("-S"), copy.getFileName()),
                () -> Optional.of(python.plus(
                        "-u", builds.unpack(Python.class, "watch.py", "watch/watch.py"), copy.getFileName())));
    }

    private static Stream<String> imports(SourceFile source) {
        return IMPORT.matcher(source.text)
                .results()
                .flatMap(found -> Arrays.stream(
                        found.group(found.group(1) == null ? 2 : 1).split(",")))
                .map(module -> module.strip().split("\\W", 2)[0])
                .filter(module -> !module.isEmpty());
    }

    /** The source's folder and the outside ones that it names, where they hold a module that it imports. */
    private static Stream<String> moduleFolders(SourceFile source) {
        return Stream.concat(
                        Stream.of(source.folder().toFile()),
                        source.standIns.strings().stream().map(string -> source.paths.realFile(string.text())))
                .filter(folder -> imports(source)
                        .flatMap(module -> Stream.of(module + ".py", module))
                        .anyMatch(name -> !name.equals(source.name()) && new File(folder, name).exists()))
                .map(File::toString);
    }

    @Override
    public Optional<String> firstErrorIn(String said, SourceFile source) {
        return ToolText.find(SYNTAX_ERROR, said);
    }

    @Override
    public Optional<String> missingFileIn(String trace) {
        return ToolText.find(MISSING_FILE, trace).map(ESCAPES::decode);
    }

    /** A traceback names the innermost place last. */
    @Override
    public OptionalInt lineIn(String trace, Build build) {
        return Pattern.compile(Pattern.quote(build.fileName()) + "\", line ([0-9]{1,9})")
                .matcher(trace)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .reduce((outer, inner) -> inner);
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return trace.lines()
                .filter(line -> line.matches("[\\w.]+(Error|Exception|Iteration)\\b.*"))
                .reduce((earlier, later) -> later);
    }
}
