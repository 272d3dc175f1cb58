package garage.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileProblemTest {
    @Test
    void theCauseDoesNotRepeatThePath(@TempDir Path folder) {
        assertThat(FileProblem.describe(new FileNotFoundException("/cd/day (1).in (Read-only file system)")))
                .isEqualTo("read-only file system");
        assertThat(FileProblem.describe(catchIOException(() -> new RandomAccessFile(folder.toFile(), "rw").close())))
                .isNotBlank()
                .doesNotContain(folder.toString());
    }

    @Test
    void aFailureThatJavaGivesNoReasonForStillHasACause(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("drafts"));
        assertThat(FileProblem.describe(catchIOException(() -> Files.createDirectories(file))))
                .isEqualTo("another file has that name");
        assertThat(FileProblem.describe(catchIOException(() -> Files.delete(folder))))
                .isEqualTo("it is a folder with files in it");
    }
}
