package garage.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchIOException;

import java.io.FileNotFoundException;
import java.io.RandomAccessFile;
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
}
