package garage.check.language.cfamily;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Escapes;
import garage.check.compile.Language;
import garage.check.compile.Quoting;
import garage.check.compile.SourceFile;
import garage.check.compile.Syntax;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.check.trial.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** C and C++, built as a judge would, and again with the sanitizers. */
public abstract class CFamily implements Language {
    private static final Escapes ESCAPES =
            new Escapes("[abfnrtv]|[0-7]{1,3}|x\\p{XDigit}+|u\\p{XDigit}{4}|U\\p{XDigit}{8}", ".");
    private static final Syntax SYNTAX = new Syntax(
            String.join("|", Syntax.SLASH_COMMENT, Syntax.CHARACTER, "#\\h*(?:include|pragma).*"),
            List.of(Quoting.raw("R\"(?<mark>\\w*)\\(", "\\)\\k<mark>\""), Quoting.onOneLine("\"", ESCAPES)));

    private static final List<String> SANITIZERS = List.of(
            "-g",
            "-fsanitize=address,undefined",
            "-fno-omit-frame-pointer",
            "-D_GLIBCXX_ASSERTIONS",
            "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST");
    private static final String ADDRESS_OPTIONS =
            "detect_leaks=0:handle_abort=1:handle_sigill=1:handle_sigtrap=1:alloc_dealloc_mismatch=0:color=never";
    private final String language;
    private final List<String> extensions;
    private final List<String> compilers;
    private final List<List<String>> choices;
    private final List<List<String>> between;

    /** {@code choices} are the standards to try, each with what an older compiler may take in its place. Those {@code between} the first two are tried only if those two fare differently. */
    protected CFamily(
            String language,
            List<String> extensions,
            List<String> compilers,
            List<List<String>> choices,
            List<List<String>> between) {
        this.between = between;
        this.language = language;
        this.extensions = extensions;
        this.compilers = compilers;
        this.choices = choices;
    }

    @Override
    public List<String> extensions() {
        return extensions;
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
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
        List<String> standards = new ArrayList<>(compiler.standardsOf(choices));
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
        List<Run> runs = tryInTurn(
                standards,
                compiler,
                standard -> common.plus(
                        "-std=" + standard, "-O2", "-Warray-bounds", "-Wfatal-errors", "-o", standard + ".exe"));
        int usual = firstFairTry(runs, standards, compiler, source);
        Run last = runs.get(runs.size() - 1);
        if (!last.succeeded()) {
            // An earlier error may be only good code from another standard.
            int furthest = IntStream.range(usual, runs.size())
                    .boxed()
                    .max(Comparator.comparingInt(
                            index -> CMessages.progress(runs.get(index).errors(), String.valueOf(copy.getFileName()))))
                    .orElseThrow();
            throw CompileError.in(
                    runs.get(furthest), source, copy, tool.line(0) + ", as " + nameOf(standards.get(furthest)));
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
                CMessages.overrunWarnings(last.errors(), source, String.valueOf(copy.getFileName())),
                runs.size() > usual + 1 ? List.of(note) : List.of());
    }

    /**
     * Gives a run for each standard that stays in the list; if one succeeds, it is the last. Trying all of C++'s would make a
     * compile error wait for a further round.
     */
    private List<Run> tryInTurn(List<String> standards, CCompiler compiler, Function<String, Invocation> command)
            throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>(compiler.builds()
                .untilOneSucceeds(standards.stream().map(command).toList()));
        standards.subList(runs.size(), standards.size()).clear();
        String place = "^(solution[.\\w]+:\\d+:\\d+):";
        boolean differ = runs.size() > 1
                && (runs.get(1).succeeded()
                        || !ToolText.find(place, runs.get(0).errors())
                                .equals(ToolText.find(place, runs.get(1).errors())));
        for (String standard : compiler.standardsOf(differ ? between : List.of())) {
            if (!standards.contains(standard)) {
                Run run = compiler.builds().run(command.apply(standard));
                int index = run.succeeded() ? runs.size() : 1;
                standards.add(index, standard);
                runs.add(index, run);
            }
        }
        return runs;
    }

    /** MinGW-w64 8.1 cannot compile its own bits/stdc++.h from C++17 on, which is not the solution's doing. */
    private static int firstFairTry(List<Run> runs, List<String> standards, CCompiler compiler, SourceFile source)
            throws IOException, InterruptedException {
        int index = 0;
        while (index < runs.size() - 1
                && CMessages.progress(runs.get(index).errors(), "solution" + compiler.extension()) == 0
                && source.text.contains("bits/stdc++.h")
                && !compiler.compiles("#include <bits/stdc++.h>", standards.get(index))) {
            index++;
        }
        return index;
    }

    private String nameOf(String standard) {
        return language + standard.replace("2a", "20").replaceAll("2[xb]", "23").replaceAll("[^0-9]", "");
    }

    @Override
    public Optional<String> firstErrorIn(String said, SourceFile source) {
        return CMessages.firstError(said, source);
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return CMessages.cause(trace);
    }
}
