package garage.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The path of a file with its links followed. Some of Windows' RAM disks cannot give it, although the file is there. */
public final class RealPath {
    private RealPath() {}

    public static Path orAbsolute(Path file) throws IOException {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            if (Files.exists(file)) {
                return file.toAbsolutePath();
            }
            throw e;
        }
    }
}
