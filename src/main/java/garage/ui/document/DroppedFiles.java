package garage.ui.document;

import garage.check.language.Languages;
import garage.input.Input;
import garage.input.InputError;
import garage.input.InputFile;
import garage.input.TestNames;
import garage.system.OrdinaryFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which of several files the user most likely wants to open. */
final class DroppedFiles {
    private DroppedFiles() {}

    /** The first valid input. With none, the first whose error is worth showing, or else a solution to check. */
    static Path choose(List<Path> files) {
        return Stream.<Predicate<Path>>of(
                        DroppedFiles::isValid,
                        file -> TestNames.isTest(Document.nameOf(file)),
                        Languages::isSource,
                        file -> !TestNames.isLikeAnAnswer(Document.nameOf(file)))
                .flatMap(kind -> files.stream().filter(kind).findFirst().stream())
                .findFirst()
                .orElse(files.get(0));
    }

    private static boolean isValid(Path file) {
        if (Languages.isSource(file) || !OrdinaryFile.isAt(file)) {
            return false;
        }
        try (InputStream in = InputFile.open(file.toFile())) {
            Input.read(in);
            return true;
        } catch (IOException | InputError e) {
            return false;
        }
    }
}
