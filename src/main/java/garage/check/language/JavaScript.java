package garage.check.language;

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
    /** In KiB. Node.js must stay under the system's limit, which on Windows is fixed and small. */
    private static final List<String> STACK =
            OperatingSystem.WINDOWS.isCurrent() ? List.of() : List.of("--stack-size=" + (64 << 10));

    @Override
    public List<String> extensions() {
        return List.of(".js", ".mjs", ".cjs");
    }

    @Override
    public Build build(SourceFile source, Toolbox tools) throws CheckStopped, IOException, InterruptedException {
        String node = tools.find("a Node.js", List.of("node", "nodejs"), List.of(), "-p", "process.execPath")
                .firstLine();
        boolean isModule =
                source.name().endsWith(".mjs") || MODULE.matcher(source.text).find();
        Path copy = source.copyTo(tools.folder.resolve(isModule ? "solution.mjs" : "solution.cjs"), "");
        tools.compile(copy, node, "--check", copy.getFileName());

        Build build = new Build(copy, StackSize.enlarged(node, STACK, copy.getFileName()));
        build.isScript = true;
        build.watchedCommand =
                StackSize.enlarged(node, STACK, "-r", tools.unpack("watch.cjs", "watch.cjs"), copy.getFileName());
        return build;
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return Language.find("^(\\w*Error\\b.*)", trace);
    }
}
