package garage.input;

import static java.util.Objects.requireNonNull;

import garage.system.OrdinaryFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the answers of one input on the disk. */
public final class AnswerFiles {
    /** The folder above the input's, since an answer may be in a folder beside that. */
    private final Path top;
    /** Each folder is listed once. One that cannot be may still let a file be opened by its name. */
    private final Map<String, Optional<String[]>> listings = new HashMap<>();

    private AnswerFiles(Path top) {
        this.top = top;
    }

    /** The most likely first. */
    public static List<Path> of(Path given) {
        Path input = given.toAbsolutePath();
        Path folder = requireNonNull(input.getParent());
        AnswerFiles files = new AnswerFiles(Objects.requireNonNullElse(folder.getParent(), folder));
        String own = (folder.getParent() == null ? "" : folder.getFileName() + "/");
        return TestNames.answersOf(own + input.getFileName(), path -> files.spellings(path, own), files::hasWords)
                .stream()
                .map(files.top::resolve)
                .filter(answer -> isAnotherFile(answer, input))
                .toList();
    }

    private List<String> spellings(String path, String ownFolder) {
        String wanted = TestNames.folderOf(path);
        Stream<String> folders = wanted.equals(ownFolder)
                ? Stream.of(ownFolder)
                : namesLike(wanted.replace("/", ""), "").map(name -> name + "/");
        return folders.flatMap(
                        folder -> namesLike(TestNames.fileOf(path), folder).map(folder::concat))
                .toList();
    }

    private Stream<String> namesLike(String name, String folder) {
        return listings.computeIfAbsent(
                        folder,
                        unused ->
                                Optional.ofNullable(top.resolve(folder).toFile().list()))
                .map(names ->
                        Arrays.stream(names).filter(name::equalsIgnoreCase).sorted())
                .orElseGet(() -> Stream.of(name)
                        .filter(guess ->
                                top.resolve(folder).resolve(guess).toFile().exists()));
    }

    private boolean hasWords(String path) {
        try (InputStream in = OrdinaryFile.isAt(top.resolve(path))
                ? Files.newInputStream(top.resolve(path))
                : InputStream.nullInputStream()) {
            return new StoredAnswer(in).hasWords();
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isAnotherFile(Path file, Path input) {
        try {
            return OrdinaryFile.isAt(file) && !Files.isSameFile(file, input);
        } catch (IOException e) {
            return false;
        }
    }
}
