package garage.system;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Whether a path leads to a file, and not to a folder, a pipe, a device or nothing. On Windows, {@code Files.isRegularFile} can say
 * no to OneDrive's files on demand and to deduplicated files (JDK-8389112), where {@code File.isFile} says yes.
 */
public final class OrdinaryFile {
    /** Windows gives a named pipe the attributes of a file. */
    private static final Pattern NAMED_PIPE = Pattern.compile("(?i)\\\\\\\\[^\\\\]+\\\\pipe\\\\.*");

    private OrdinaryFile() {}

    public static boolean isAt(Path path) {
        // Elsewhere a name that the locale cannot spell would not survive as a File.
        return OperatingSystem.WINDOWS.isCurrent() ? isAt(path.toFile()) : Files.isRegularFile(path);
    }

    public static boolean isAt(File path) {
        return !NAMED_PIPE.matcher(path.getPath()).matches() && path.isFile();
    }
}
