package garage.ui.document;

import garage.input.Sample;
import garage.input.SourceText;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * The input being worked on: its text now, and as it was opened or last saved.
 *
 * @param isOurs whether Garage supplied the text and can do so again, as for a sample or a failing day
 */
public record Document(String name, Optional<Path> file, SourceText text, SourceText saved, boolean isOurs) {
    public static Document of(String name, SourceText text) {
        return new Document(name, Optional.empty(), text, text, false);
    }

    public static Document of(Path file, SourceText text) {
        return new Document(nameOf(file), Optional.of(file), text, text, false);
    }

    public static Document of(Sample sample) {
        return ours(sample.stem() + ".in", new SourceText(sample.bytes()));
    }

    public static Document ours(String name, SourceText text) {
        return new Document(name, Optional.empty(), text, text, true);
    }

    public static String nameOf(Path file) {
        return String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
    }

    public Document with(SourceText edited) {
        return new Document(name, file, edited, saved, false);
    }

    public boolean isEdited() {
        return !text.equals(saved);
    }
}
