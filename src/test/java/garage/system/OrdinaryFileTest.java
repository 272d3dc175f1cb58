package garage.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OrdinaryFileTest {
    @TempDir
    Path folder;

    @Test
    void onlyAFileIsOneInEitherFormOfItsPath() throws IOException {
        Path file = Files.createFile(folder.resolve("day.in"));
        Path device = Path.of(OS.WINDOWS.isCurrentOs() ? "NUL" : "/dev/null");
        for (Path path : new Path[] {file, folder, folder.resolve("missing"), device}) {
            assertThat(OrdinaryFile.isAt(path)).as("%s", path).isEqualTo(path.equals(file));
            assertThat(OrdinaryFile.isAt(new File(path.toString()))).isEqualTo(path.equals(file));
        }
    }
}
