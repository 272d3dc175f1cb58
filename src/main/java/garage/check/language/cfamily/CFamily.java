package garage.check.language.cfamily;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Language;
import garage.check.compile.SourceFile;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * C and C++, built as a judge would, and again with the sanitizers. {@code choices} are the standards to try, each with
 * what an older compiler may take in its place.
 */
public record CFamily(String language, List<String> extensions, List<String> compilers, List<List<String>> choices)
        implements Language {
    public static final CFamily C = new CFamily(
            "C",
            List.of(".c"),
            List.of("gcc", "cc", "clang"),
            List.of(List.of("gnu17", "gnu11", "gnu99"), List.of("gnu89")));
    /** Newer code needs 20. Older code may use a name that 17 took for itself, such as {@code visit} or {@code size}. */
    public static final CFamily CPP = new CFamily(
            "C++",
            List.of(".cpp", ".cc", ".cxx", ".c++"),
            List.of("g++", "c++", "clang++"),
            List.of(
                    List.of("gnu++17", "gnu++14", "gnu++11", "gnu++98"),
                    List.of("gnu++20", "gnu++2a"),
                    List.of("gnu++14")));

    private static final List<String> SANITIZERS = List.of(
            "-g",
            "-fsanitize=address,undefined",
            "-fno-omit-frame-pointer",
            "-D_GLIBCXX_ASSERTIONS",
            "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST");
    private static final String ADDRESS_OPTIONS =
            "detect_leaks=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1:alloc_dealloc_mismatch=0:color=never";
    private static final Pattern OVERRUN_WARNING = Pattern.compile(
            "^(.*?):([0-9]+):[0-9]+: warning: (.*) \\[-W(?:array-bounds|stringop-over|aggressive-loop|format-overflow|fortify-source|builtin-memcpy-chk).*");

    /** By the word with which a sanitizer, or an assertion in the library, names it. */
    private static final List<Map.Entry<String, String>> CAUSES = List.of(
            Map.entry("buffer-(over|under)flow", "it reads or writes outside an array"),
            Map.entry("use-after", "it uses memory that was already freed"),
            Map.entry("stack-overflow", "it overflows the stack"),
            Map.entry("(double|bad)-free", "it frees memory that it does not hold"),
            Map.entry("^(SEGV|BUS|unknown-crash)", "it uses memory that is not its own"),
            Map.entry("^FPE", "it makes an arithmetic error, such as a division by zero"),
            Map.entry("^ABRT", "it aborts"),
            Map.entry(
                    "^(ILL|TRAP)",
                    "it fails a check that the compiler put in, such as for an index outside a container"),
            Map.entry("Assertion '!this->empty", "it takes an element from an empty container"),
            Map.entry("Assertion '__.* < this->size", "it uses an index outside a container"));

    @Override
    public String commentOrString() {
        return "R\"(\\w*)\\((?s:.*?)\\)\\1\"|" + Language.super.commentOrString();
    }

    @Override
    public String opensAFile() {
        return "(f|fre)?open(_s\\([&\\w]+,|\\()@[,)]|[io]?fstream( \\w+)?[({]@[,)}]";
    }

    @Override
    public boolean isSanitized() {
        return true;
    }

    @Override
    public Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        ToolFinder.Tool tool = tools.find(
                "a " + language + " compiler", compilers, CCompiler.windowsFolders(), Invocation.of("--version"));
        CCompiler compiler = new CCompiler(tool, builds, extensions.get(0));
        List<String> standards = compiler.standardsOf(choices);
        Path copy = builds.copyAs("solution" + extensions.get(0));
        Path watcher = builds.unpack(CFamily.class, "watch.c", "watch" + extensions.get(0));
        builds.unpack(CFamily.class, "stdc++.h", "include/bits/stdc++.h");
        // Our bits/stdc++.h comes after the compiler's own, if it has one.
        Invocation common = tool.command()
                .plus(
                        List.of(
                                "-DONLINE_JUDGE",
                                "-iquote",
                                source.folder(),
                                "-idirafter",
                                "include",
                                copy.getFileName()),
                        compiler.linking(tools.system()));
        List<Run> runs = builds.untilOneSucceeds(standards.stream()
                .map(standard -> common.plus(
                        "-std=" + standard, "-O2", "-Warray-bounds", "-Wfatal-errors", "-o", standard + ".exe"))
                .toList());
        int usual = firstFairTry(runs, standards, compiler, source);
        Run last = runs.get(runs.size() - 1);
        if (!last.succeeded()) {
            throw CompileError.in(runs.get(usual), source, copy, tool.line(0));
        }
        String standard = standards.get(runs.size() - 1);
        String note = source.name() + " does not compile as " + nameOf(standards.get(usual)) + ", so it was built as "
                + nameOf(standard) + "; choose that version on the judge";
        return new Build(
                copy,
                builds.program(standard + ".exe"),
                () -> builds.alsoBuild(common.plus("-std=" + standard, watcher.getFileName(), SANITIZERS, "-w"))
                        .map(watched -> watched.with("ASAN_OPTIONS", ADDRESS_OPTIONS)
                                .with("UBSAN_OPTIONS", "print_stacktrace=1:color=never")),
                overrunWarnings(last.errors(), source, String.valueOf(copy.getFileName())),
                runs.size() > usual + 1 ? List.of(note) : List.of());
    }

    /** MinGW-w64 8.1 cannot compile its own bits/stdc++.h from C++17 on, which is not the solution's doing. */
    private static int firstFairTry(List<Run> runs, List<String> standards, CCompiler compiler, SourceFile source)
            throws IOException, InterruptedException {
        int index = 0;
        while (index < runs.size() - 1
                && !ToolText.find("^(.*) error: ", runs.get(index).errors())
                        .orElse("")
                        .startsWith("solution.")
                && source.text.contains("bits/stdc++.h")
                && !compiler.compiles("#include <bits/stdc++.h>", standards.get(index))) {
            index++;
        }
        return index;
    }

    private String nameOf(String standard) {
        return language + standard.replace("2a", "20").replaceAll("[^0-9]", "");
    }

    /** Warnings inside the standard library are often false, and say little; those in a checked memset are neither. */
    private static List<Finding> overrunWarnings(String said, SourceFile source, String copy) {
        Map<Integer, Finding> warnings = new TreeMap<>();
        int caller = 0;
        for (String line : said.lines().toList()) {
            caller = ToolText.firstLineOf(line, copy).orElse(caller);
            Matcher warning = OVERRUN_WARNING.matcher(line);
            if (warning.matches()
                    && (warning.group(1).equals(copy) || warning.group(1).contains("fortified"))) {
                warnings.putIfAbsent(
                        caller, source.at(caller, "the compiler warns: " + Excerpt.firstLines(warning.group(3), 1)));
            }
        }
        return List.copyOf(warnings.values());
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return ToolText.find(
                        "(?:runtime error: |Sanitizer: |terminate called |: (?=Assertion ))(?!DEADLYSIGNAL)(.*?)(?: on (?:unknown )?address.*| 0x.*)?$",
                        trace)
                .map(cause -> CAUSES.stream()
                        .filter(known ->
                                Pattern.compile(known.getKey()).matcher(cause).find())
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse(cause.replaceFirst(
                                "after throwing an instance of '(.*)'", "it throws $1, and nothing catches it")));
    }
}
