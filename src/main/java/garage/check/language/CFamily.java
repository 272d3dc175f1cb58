package garage.check.language;

import garage.check.trial.CheckStopped;
import garage.check.trial.Excerpt;
import garage.check.trial.Finding;
import garage.check.trial.Run;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** C and C++, built twice at once: as a judge would, and with the sanitizers. */
record CFamily(String language, List<String> extensions, List<String> compilers, List<String> standards)
        implements Language {
    static final CFamily C = new CFamily("C", List.of(".c"), List.of("gcc", "cc", "clang"), List.of("gnu17", "gnu89"));
    /** Newer code needs 20. Older code may use a name that 17 took for itself, such as {@code visit} or {@code size}. */
    static final CFamily CPP = new CFamily(
            "C++",
            List.of(".cpp", ".cc", ".cxx", ".c++"),
            List.of("g++", "c++", "clang++"),
            List.of("gnu++17", "gnu++20", "gnu++14"));

    private static final List<String> SANITIZERS = List.of(
            "-g",
            "-fsanitize=address,undefined",
            "-fno-omit-frame-pointer",
            "-D_GLIBCXX_ASSERTIONS",
            "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST");
    private static final Pattern OVERRUN_WARNING = Pattern.compile(
            "^(.*?):([0-9]+):[0-9]+: warning: (.*) \\[-W(?:array-bounds|stringop-over|aggressive-loop|format-overflow|fortify-source|builtin-memcpy-chk).*");

    @Override
    public Build build(SourceFile source, Toolbox tools) throws CheckStopped, IOException, InterruptedException {
        Path compiler = tools.find("a " + language + " compiler", compilers, List.of(), "--version")
                .path();
        Path copy = source.copyTo(tools.folder.resolve("solution" + extensions.get(0)), "");
        Path watcher = tools.unpack("watch.c", "watch" + extensions.get(0));
        tools.unpack("stdc++.h", "include/bits/stdc++.h");
        Path program = tools.folder.resolve("solution.exe");
        Path watched = tools.folder.resolve("watched.exe");
        List<Run> failures = new ArrayList<>();
        for (String standard : standards) {
            // Our bits/stdc++.h comes after the compiler's own, if it has one.
            List<String> common = Toolbox.words(
                    compiler,
                    "-std=" + standard,
                    "-DONLINE_JUDGE",
                    "-iquote",
                    source.folder(),
                    "-idirafter",
                    "include",
                    StackSize.linkerOptions(),
                    OperatingSystem.WINDOWS.isCurrent() ? List.of("-static") : List.of(),
                    copy.getFileName());
            List<Run> runs = tools.runBoth(
                    Toolbox.words(common, "-O2", "-Warray-bounds", "-o", program.getFileName(), "-lm"),
                    () -> tools.run(Toolbox.words(
                            common, watcher.getFileName(), SANITIZERS, "-w", "-o", watched.getFileName(), "-lm")));
            if (runs.get(0).succeeded()) {
                tools.scratch.requireRunnable(program);
                Build build = new Build(copy, StackSize.enlarged(program));
                build.warnings.addAll(overrunWarnings(runs.get(0).errors(), source, build));
                if (runs.get(1).succeeded()) {
                    sanitize(build, watched);
                }
                if (!failures.isEmpty()) {
                    build.notes.add(source.name() + " does not compile as " + nameOf(standards.get(0))
                            + ", so it was built as " + nameOf(standard) + "; choose that version on the judge");
                }
                return build;
            }
            failures.add(runs.get(0));
        }
        throw tools.compileError(failures.get(0), copy);
    }

    private String nameOf(String standard) {
        return language + standard.replaceAll("[^0-9]", "");
    }

    private static void sanitize(Build build, Path watched) {
        build.watchedCommand = StackSize.enlarged(watched);
        build.isSanitized = true;
        build.environment.put(
                "ASAN_OPTIONS", "detect_leaks=0:handle_abort=1:handle_sigill=1:alloc_dealloc_mismatch=0:color=never");
        build.environment.put("UBSAN_OPTIONS", "print_stacktrace=1:color=never");
    }

    /** Warnings inside the standard library are often false, and say little; those in a checked memset are neither. */
    private static List<Finding> overrunWarnings(String said, SourceFile source, Build build) {
        Map<Integer, Finding> warnings = new TreeMap<>();
        int caller = 0;
        for (String line : said.lines().toList()) {
            caller = Language.firstLineOf(line, build.fileName()).orElse(caller);
            Matcher warning = OVERRUN_WARNING.matcher(line);
            if (warning.matches()
                    && (warning.group(1).equals(build.fileName())
                            || warning.group(1).contains("fortified"))) {
                warnings.putIfAbsent(
                        caller, source.at(caller, "the compiler warns: " + Excerpt.firstLines(warning.group(3), 1)));
            }
        }
        return List.copyOf(warnings.values());
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return Language.find(
                        "(?:runtime error: |Sanitizer: |terminate called |: (?=Assertion ))(?!DEADLYSIGNAL)(.*?)(?: on (?:unknown )?address.*| 0x.*)?$",
                        trace)
                .map(cause -> cause.equals("SEGV")
                        ? "use of memory that is not its own"
                        : cause.equals("FPE") ? "division by zero" : cause);
    }
}
