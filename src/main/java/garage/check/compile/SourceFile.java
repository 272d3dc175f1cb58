package garage.check.compile;

import static java.util.Objects.requireNonNull;

import garage.check.trial.Finding;
import garage.input.CharsetGuess;
import garage.input.SourceText;
import garage.input.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A user's source. What is built is a copy, in UTF-8 whatever the original's encoding, line for line. */
public final class SourceFile {
    private static final int LINES_AROUND = 3;
    private static final int LONGEST_LINE = 200;

    public final Path file;
    public final Language language;
    public final String text;
    public final SourcePaths paths;
    public final StandIns standIns;

    public SourceFile(Path file, Language language) throws IOException {
        this.file = file;
        this.language = language;
        text = CharsetGuess.decodeCode(SourceText.read(file).open().readAllBytes())
                .replaceFirst("^\uFEFF", "")
                .replaceAll("\r\n?", "\n");
        paths = new SourcePaths(language.syntax().stringsIn(text), folder().toFile());
        standIns = StandIns.NONE;
    }

    private SourceFile(SourceFile original, StandIns standIns) {
        file = original.file;
        language = original.language;
        text = original.text;
        paths = original.paths;
        this.standIns = standIns;
    }

    public SourceFile with(StandIns others) {
        return new SourceFile(this, others);
    }

    public String textToBuild() {
        return standIns.putInto(text);
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    public Path folder() {
        return requireNonNull(file.getParent());
    }

    /** Without a place if there is no such line. */
    public Finding at(int line, String words) {
        Optional<Finding.Place> place = place(line);
        return new Finding(
                place.isPresent() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1), place);
    }

    public Optional<Finding.Place> place(int line) {
        List<String> lines = text.lines().toList();
        if (line < 1 || line > lines.size()) {
            return Optional.empty();
        }
        int first = Math.max(1, line - LINES_AROUND);
        List<String> around = lines.subList(first - 1, Math.min(lines.size(), line + LINES_AROUND)).stream()
                .map(each -> Wording.printable(each.replace("\t", "    "), LONGEST_LINE))
                .toList();
        return Optional.of(new Finding.Place(name(), line, first, around));
    }

    /** A tool's words about the copy, as if they were about the original. */
    public String aboutOriginal(String said, Path copy) {
        return said.replace(copy.getParent() + File.separator, "").replace(String.valueOf(copy.getFileName()), name());
    }
}
