package garage.check.language;

import garage.check.trial.CheckStopped;
import garage.input.InputFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Java, in a file of any name. */
final class Java implements Language {
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]|\\\\.)'",
            Pattern.DOTALL);
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("\\bpublic\\s+(?:\\w+\\s+)*?(?:class|record|enum|interface)\\s+([\\p{L}\\p{N}_$]+)");
    private static final Pattern MAIN_METHOD =
            Pattern.compile("\\bvoid main\\((java\\.lang\\.String(\\[]|\\.\\.\\.))?\\)");
    private static final Pattern CLASSIC_MAIN = Pattern.compile("\\bpublic static .*void main\\(java\\.lang\\.String");

    /** A compiled class, and its members as javap lists them. */
    private record Listing(String name, String members) {}

    @Override
    public List<String> extensions() {
        return List.of(".java");
    }

    @Override
    public Build build(SourceFile source, Toolbox tools) throws CheckStopped, IOException, InterruptedException {
        Jdk jdk = Jdk.find(tools);
        // Judges ask for a public class Main, and people keep it in a file of any name.
        String publicType = publicType(source.text);
        Path copy = source.copyTo(tools.folder.resolve(publicType + ".java"), "");
        Path classes = Files.createDirectory(tools.folder.resolve("classes"));
        List<String> quickly = List.of("-J-XX:-UsePerfData", "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC");
        jdk.compile(tools, copy, jdk.tool("javac"), quickly, "-encoding", "UTF-8", "-d", "classes", copy.getFileName());

        List<Path> files;
        try (Stream<Path> all = Files.walk(classes)) {
            files = all.filter(Files::isRegularFile).sorted().toList();
        }
        String[] members = tools.run(Toolbox.words(jdk.tool("javap"), quickly, files))
                .output()
                .split("(?m)^}", -1);
        String mainClass = IntStream.range(0, Math.min(files.size(), members.length))
                .mapToObj(index -> new Listing(nameOf(classes.relativize(files.get(index))), members[index]))
                .filter(listing -> MAIN_METHOD.matcher(listing.members()).find())
                .min(Comparator.comparing((Listing listing) ->
                                !CLASSIC_MAIN.matcher(listing.members()).find())
                        .thenComparing(listing -> !("." + listing.name()).endsWith("." + publicType))
                        .thenComparing(listing -> listing.name().contains("$")))
                .orElseThrow(() -> new CheckStopped(source.name() + " has no main method"))
                .name();
        return jdk.build(copy, classes, mainClass, tools);
    }

    private static String nameOf(Path classFile) {
        return InputFile.stem(classFile.toString()).replace(File.separatorChar, '.');
    }

    private static String publicType(String text) {
        StringBuilder topLevel = new StringBuilder();
        int depth = 0;
        for (char c : NOT_CODE.matcher(text).replaceAll(" ").toCharArray()) {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            topLevel.append(depth == 0 ? c : ' ');
        }
        Matcher type = PUBLIC_TYPE.matcher(topLevel);
        return type.find() ? type.group(1) : "Main";
    }

    @Override
    public Optional<String> causeIn(String trace) {
        return Jdk.causeIn(trace);
    }
}
