package garage.ui.dialogs;

import static garage.ui.text.Messages.text;

import garage.check.language.Languages;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file dialog is for. */
public enum FileKind {
    INPUT("files.input", "", "*.in", "*.in.*", "*.txt", "*.csv"),
    REVENUE("files.all", ""),
    SOURCE("files.source", "", Languages.extensions().stream().map("*"::concat).toArray(String[]::new)),
    CSV("files.csv", ".csv", "*.csv"),
    PNG("files.png", ".png", "*.png"),
    GIF("files.gif", ".gif", "*.gif");

    private final String key;
    private final String extension;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> patterns;

    FileKind(String key, String extension, String... patterns) {
        this.key = key;
        this.extension = extension;
        this.patterns = List.of(patterns);
    }

    public String label() {
        return text(key, String.join(", ", patterns));
    }

    public List<String> patterns() {
        return patterns;
    }

    /** Judges name their tests in many ways, but other programs know a picture or a table by its extension. */
    public boolean takesAnyName() {
        return extension.isEmpty();
    }

    Path complete(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(extension) ? file : file.resolveSibling(name + extension);
    }
}
