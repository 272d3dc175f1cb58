package garage.check.language;

import static java.util.Objects.requireNonNull;

import garage.check.trial.Finding;
import garage.input.SourceText;
import garage.input.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A user's source. What is built is a copy, in which no path leads out of the run's folder. */
final class SourceFile {
    private static final int LINES_AROUND = 3;
    private static final int LONGEST_LINE = 200;

    final Path file;
    final String text;
    final SourcePaths fileNames;

    SourceFile(Path file, Language language) throws IOException {
        this.file = file;
        text = SourceText.read(file).text();
        fileNames = new SourcePaths(text, language.hasHashComments());
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    Path folder() {
        return requireNonNull(file.getParent());
    }

    /** In UTF-8 whatever the original's encoding, line for line. */
    Path copyTo(Path copy, String appended) throws IOException {
        return Files.writeString(copy, fileNames.confinedText() + "\n" + appended);
    }

    /** Without a place if there is no such line. */
    Finding at(int line, String words) {
        List<String> lines = text.lines().toList();
        if (line < 1 || line > lines.size()) {
            return new Finding(Character.toUpperCase(words.charAt(0)) + words.substring(1));
        }
        int first = Math.max(1, line - LINES_AROUND);
        List<String> around = lines.subList(first - 1, Math.min(lines.size(), line + LINES_AROUND)).stream()
                .map(each -> Wording.printable(each.replace("\t", "    "), LONGEST_LINE))
                .toList();
        return new Finding(words, Optional.of(new Finding.Place(name(), line, first, around)));
    }

    /** A tool's words about the copy, as if they were about the original. */
    String aboutOriginal(String said, Path copy) {
        return said.replace(copy.getParent() + File.separator, "").replace(String.valueOf(copy.getFileName()), name());
    }
}
