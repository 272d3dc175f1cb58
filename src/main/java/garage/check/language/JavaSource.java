package garage.check.language;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import garage.input.InputFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What javac and java need to be told about a one-file solution. */
record JavaSource(String text) {
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\n]*|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]|\\\\.)'",
            Pattern.DOTALL);
    private static final Pattern PUBLIC_TYPE =
            Pattern.compile("\\bpublic\\s+(?:\\w+\\s+)*?(?:class|record|enum|interface)\\s+([\\p{L}\\p{N}_$]+)");
    // The name "main" as a class file's constant pool holds it: a tag, a length and the letters.
    private static final String MAIN_CONSTANT = "\1\0\4main";

    String fileName() {
        return publicType() + ".java";
    }

    private String publicType() {
        StringBuilder topLevel = new StringBuilder();
        int depth = 0;
        for (char c : NOT_CODE.matcher(text).replaceAll(" ").toCharArray()) {
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            topLevel.append(depth == 0 ? c : ' ');
        }
        Matcher type = PUBLIC_TYPE.matcher(topLevel);
        return type.find() ? type.group(1) : "Main";
    }

    /** A compiled class with a main method: the public one if it has one, else the least nested. */
    Optional<String> mainClass(Path classes) throws IOException {
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (Files.readString(file, ISO_8859_1).contains(MAIN_CONSTANT)) {
                    names.add(
                            InputFile.stem(classes.relativize(file).toString()).replace(File.separatorChar, '.'));
                }
            }
        }
        String preferred = "." + publicType();
        return names.stream()
                .min(Comparator.comparing((String name) -> !("." + name).endsWith(preferred))
                        .thenComparing(name -> name.contains("$")));
    }
}
