package garage.check;

import garage.check.language.Languages;
import garage.input.InputFile;
import garage.input.SourceText;
import garage.system.OrdinaryFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A solution's source files as they were at one moment. Of a command, these are the sources that it names. */
public record Sources(Map<File, SourceText> texts) {
    public static final Sources NONE = new Sources(Map.of());

    static Sources of(Solution solution) {
        return read(
                solution instanceof Solution.Command command
                        ? command.words().stream()
                                .filter(word -> Languages.extensions().stream()
                                        .anyMatch(word.toLowerCase(Locale.ROOT)::endsWith))
                                .map(File::new)
                        : Stream.of(((Solution.Source) solution).file().toFile()));
    }

    /** Reads the files again. */
    public boolean haveChanged() {
        return !equals(read(texts.keySet().stream()));
    }

    private static Sources read(Stream<File> files) {
        Map<File, SourceText> texts = new HashMap<>();
        files.filter(OrdinaryFile::isAt).forEach(file -> {
            try (InputStream in = InputFile.open(file)) {
                texts.put(file, SourceText.read(in));
            } catch (IOException e) {
                // The check itself says that it cannot read the file.
            }
        });
        return new Sources(Map.copyOf(texts));
    }
}
