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

    /** The most likely first. One that cannot be read is left out. */
    public static List<Path> of(Path given) {
        Path input = given.toAbsolutePath();
        Path folder = requireNonNull(input.getParent());
        AnswerFiles files = new AnswerFiles(Objects.requireNonNullElse(folder.getParent(), folder));
        String own = (folder.getParent() == null ? "" : folder.getFileName() + "/");
        return TestNames.answersOf(own + input.getFileName(), path -> files.spellings(path, own)).stream()
                .filter(answer -> files.counts(answer, input))
                .map(answer -> files.top.resolve(answer.path()))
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
                .orElseGet(() -> Stream.of(name));
    }

    private boolean counts(TestNames.Answer answer, Path input) {
        Path file = top.resolve(answer.path());
        if (!OrdinaryFile.isAt(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return !Files.isSameFile(file, input) && (!answer.isGuessed() || new StoredAnswer(in).isOneNumber());
        } catch (IOException e) {
            return false;
        }
    }
}
