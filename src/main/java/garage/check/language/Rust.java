package garage.check.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import garage.check.trial.CheckStopped;
import garage.check.trial.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Rust, built twice at once: optimised as a judge would, and with its debug checks. */
final class Rust implements Language {
    @Override
    public List<String> extensions() {
        return List.of(".rs");
    }

    @Override
    public Build build(SourceFile source, Toolbox tools) throws CheckStopped, IOException, InterruptedException {
        Toolbox.Tool rustc = tools.find("a Rust compiler", List.of("rustc"), List.of(), "-vV");
        Path copy = source.copyTo(tools.folder.resolve("solution.rs"), new String(Toolbox.resource("watch.rs"), UTF_8));
        List<String> stack =
                rustc.said().contains("-msvc") ? List.of("/STACK:" + StackSize.BYTES) : StackSize.linkerOptions();
        List<String> common = Toolbox.words(
                rustc.path(),
                "--edition=2021",
                "-Awarnings",
                "--cfg=ONLINE_JUDGE",
                stack.stream().map("-Clink-arg="::concat).toList(),
                copy.getFileName());
        Path program = tools.folder.resolve("solution.exe");
        Path watched = tools.folder.resolve("watched.exe");
        List<Run> runs = tools.runBoth(
                Toolbox.words(common, "-O", "-o", program),
                () -> tools.run(Toolbox.words(common, "-g", "--cfg=garage_watch", "-o", watched)));
        if (!runs.get(0).succeeded()) {
            throw tools.compileError(runs.get(0), copy);
        }
        tools.scratch.requireRunnable(program);
        Build build = new Build(copy, StackSize.enlarged(program));
        build.environment.put("RUST_BACKTRACE", "1");
        if (runs.get(1).succeeded()) {
            build.watchedCommand = StackSize.enlarged(watched);
        }
        return build;
    }

    /** The frames of the appended watcher are in the same file, and are passed over. */
    @Override
    public OptionalInt lineIn(String trace, Build build) {
        return Language.firstLineOf(trace.replaceAll(".*garage_watch.*\\R.*", ""), build.fileName());
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return Language.find("panicked at .*:\\R(.*)", trace)
                .or(() -> Language.find("(has overflowed its stack)", trace));
    }
}
