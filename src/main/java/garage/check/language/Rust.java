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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Rust, optimised as a judge would build it, and again with its debug checks to locate a crash. */
final class Rust implements Language {
    static final List<String> FOLDERS = List.of(System.getProperty("user.home") + "/.cargo/bin");
    /** As in {@code include!("/home/me/mine.rs")} or {@code #[path = "mine.rs"]}. */
    private static final String SOURCE_NAME = "(?:\\binclude\\w*!\\(|#\\[path\\h*=)\\s*(?:concat!\\(|r#*)?\"[^\"]*\"";

    private static final Escapes ESCAPES = new Escapes("[nrt0]|x\\p{XDigit}{2}|u\\{\\p{XDigit}+}", ".");
    private static final Syntax SYNTAX = new Syntax(
            String.join("|", Syntax.SLASH_COMMENT, Syntax.CHARACTER, SOURCE_NAME),
            List.of(Quoting.raw("\\b[bc]?r(?<marks>#*)\"", "\"\\k<marks>"), Quoting.overLines("\"", ESCAPES)));
    private static final String USUAL_EDITION = "2021";
    private static final String NEWER_EDITION = "2024";

    /** "error: ..." or "error[E0425]: ...". */
    private static final Pattern ERROR = Pattern.compile("error[:\\[]");

    private static final Pattern NEXT_MESSAGE = Pattern.compile("(error|warning|note|help)[:\\[]");

    @Override
    public List<String> extensions() {
        return List.of(".rs");
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Optional<String> firstErrorIn(String said, SourceFile source) {
        return ToolText.section(said, ERROR, NEXT_MESSAGE);
    }

    @Override
    public Build build(SourceFile source, ToolFinder tools, BuildRunner builds)
            throws CheckStopped, CompileError, IOException, InterruptedException {
        ToolFinder.Tool rustc = tools.find("a Rust compiler", List.of("rustc"), FOLDERS, Invocation.of("-vV"));
        Path copy = builds.copyAs("solution.rs");
        // With Microsoft's linker, rustc calls it directly.
        List<String> stack = ProcessLimits.stackOptions(OperatingSystem.CURRENT, rustc.said()).stream()
                .map(option -> "-Clink-arg=" + option.replace("-Wl,/", "/"))
                .toList();
        Function<String, Invocation> as = edition -> rustc.command()
                .plus(List.of("--edition=" + edition, "-Awarnings", "--cfg=ONLINE_JUDGE", copy.getFileName()), stack);
        Run usual = builds.run(as.apply(USUAL_EDITION).plus("-O", "-o", "solution.exe"));
        Run last =
                usual.succeeded() ? usual : builds.run(as.apply(NEWER_EDITION).plus("-O", "-o", "solution.exe"));
        if (!last.succeeded()) {
            boolean needsNewer = usual.errors().contains("Rust " + NEWER_EDITION);
            throw CompileError.in(needsNewer ? last : usual, source, copy, rustc.line(0));
        }
        Build.Watched watched = () -> {
            String watcher = Files.readString(builds.unpack(Rust.class, "watch.rs", "watch.rs"));
            Files.writeString(
                    copy, source.textToBuild() + "\n" + (usual.succeeded() ? watcher : markedUnsafe(watcher)));
            return builds.alsoBuild(as.apply(usual.succeeded() ? USUAL_EDITION : NEWER_EDITION)
                            .plus("-g"))
                    .map(program -> program.with("RUST_BACKTRACE", 1));
        };
        String note = source.name() + " does not compile as Rust " + USUAL_EDITION + ", so it was built as Rust "
                + NEWER_EDITION + "; choose that edition on the judge";
        return new Build(
                copy,
                builds.program("solution.exe"),
                watched,
                List.of(),
                usual.succeeded() ? List.of() : List.of(note));
    }

    /** The newer edition needs these marks, and an older compiler does not know them. */
    private static String markedUnsafe(String watcher) {
        return watcher.replace("extern \"C\" {", "unsafe extern \"C\" {")
                .replaceAll("link_section = \".*\"", "unsafe($0)");
    }

    /** The frames of the appended watcher are in the same file, and are passed over. */
    @Override
    public OptionalInt lineIn(String trace, Build build) {
        return ToolText.firstLineOf(trace.replaceAll(".*garage_watch.*\\R.*", ""), build.fileName());
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return ToolText.find("panicked at .*:\\R(.*)", trace)
                .or(() -> ToolText.find("(has overflowed its stack)", trace));
    }
}
