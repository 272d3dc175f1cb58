package garage.cli;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Expands {@code *} and {@code ?} in a path. No shell of Windows does, and of the launchers only {@code java.exe}. */
final class Wildcards {
    private Wildcards() {}

    static boolean areIn(String path) {
        return path.contains("*") || path.contains("?");
    }

    /** The paths that exist, in order of their names. */
    static List<String> expand(String path) {
        File file = new File(path);
        if (file.exists()) {
            return List.of(path);
        }
        if (!areIn(path)) {
            return List.of();
        }
        Pattern name = Pattern.compile(
                Pattern.quote(file.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        String parent = file.getParent();
        return parent == null
                ? namesIn(".", name).toList()
                : expand(parent).stream()
                        .flatMap(folder -> namesIn(folder, name).map(found -> new File(folder, found).getPath()))
                        .toList();
    }

    private static Stream<String> namesIn(String folder, Pattern name) {
        return Stream.ofNullable(new File(folder).list())
                .flatMap(Stream::of)
                .filter(name.asMatchPredicate())
                .sorted();
    }
}
