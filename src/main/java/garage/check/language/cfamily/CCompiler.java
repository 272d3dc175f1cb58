package garage.check.language.cfamily;

import garage.check.compile.BuildRunner;
import garage.check.compile.ProcessLimits;
import garage.check.compile.ToolFinder;
import garage.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A C or C++ compiler, and what it said that it can do. */
public record CCompiler(ToolFinder.Tool tool, BuildRunner builds, String extension) {
    /** Dev-C++, Code::Blocks and MSYS2 do not add themselves to the PATH. */
    public static List<String> windowsFolders() {
        Stream<String> roots = Stream.of("ProgramFiles", "ProgramFiles(x86)", "SystemDrive")
                .map(System::getenv)
                .filter(Objects::nonNull);
        return roots.flatMap(root -> Stream.of(
                                "msys64/ucrt64",
                                "msys64/mingw64",
                                "CodeBlocks/MinGW",
                                "Embarcadero/Dev-Cpp/TDM-GCC-64",
                                "Dev-Cpp/MinGW64",
                                "Dev-Cpp",
                                "MinGW")
                        .map(folder -> root + "/" + folder + "/bin"))
                .toList();
    }

    /** From each list of standards, the first that it takes. */
    public List<String> standardsOf(List<List<String>> choices) throws IOException, InterruptedException {
        Set<String> taken = new LinkedHashSet<>();
        for (List<String> choice : choices) {
            for (String standard : choice) {
                if (taken.contains(standard) || compiles("int x;", standard)) {
                    taken.add(standard);
                    break;
                }
            }
        }
        // A compiler that takes none is broken, and building with it shows how.
        return taken.isEmpty() && !choices.isEmpty() ? choices.get(0).subList(0, 1) : List.copyOf(taken);
    }

    boolean compiles(String text, String standard) throws IOException, InterruptedException {
        Path snippet = Files.writeString(builds.folder().resolve("snippet" + extension), text + "\n");
        return builds.run(tool.command()
                        .plus("-std=" + standard, "-fsyntax-only", "-idirafter", "include", snippet.getFileName()))
                .succeeded();
    }

    /** What follows the source: the stack's size, the libraries, and on Windows the code that ends a crash. */
    public List<String> linking(OperatingSystem system) throws IOException {
        List<String> words = new ArrayList<>(ProcessLimits.stackOptions(system, tool.said()));
        if (system == OperatingSystem.WINDOWS) {
            words.add(String.valueOf(builds.unpack(CCompiler.class, "windows.c", "windows" + extension)
                    .getFileName()));
        }
        if (!ProcessLimits.usesMicrosoftsLinker(tool.said())) {
            words.addAll(system == OperatingSystem.WINDOWS ? List.of("-static", "-lm") : List.of("-lm"));
        }
        return words;
    }
}
