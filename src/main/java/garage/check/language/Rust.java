package garage.check.language;

import garage.check.compile.Build;
import garage.check.compile.BuildRunner;
import garage.check.compile.CompileError;
import garage.check.compile.Escapes;
import garage.check.compile.Language;
import garage.check.compile.Quoting;
import garage.check.compile.SourceFile;
import garage.check.compile.StackSize;
import garage.check.compile.Syntax;
import garage.check.compile.ToolFinder;
import garage.check.compile.ToolText;
import garage.check.process.Invocation;
import garage.check.trial.CheckStopped;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
        List<String> stack = StackSize.linkerOptions(OperatingSystem.CURRENT, rustc.said()).stream()
                .map(option -> "-Clink-arg=" + option.replace("-Wl,/", "/"))
                .toList();
        Invocation common = rustc.command()
                .plus(List.of("--edition=2021", "-Awarnings", "--cfg=ONLINE_JUDGE", copy.getFileName()), stack);
        builds.compile(common.plus("-O", "-o", "solution.exe"), copy, rustc.line(0));
        return new Build(copy, builds.program("solution.exe"), () -> {
            Files.writeString(
                    copy,
                    source.textToBuild() + "\n" + Files.readString(builds.unpack(Rust.class, "watch.rs", "watch.rs")));
            return builds.alsoBuild(common.plus("-g")).map(watched -> watched.with("RUST_BACKTRACE", 1));
        });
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
