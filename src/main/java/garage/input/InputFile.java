package garage.input;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;

/** Opens files for the reader. */
public final class InputFile {
    public static final int MAX_BYTES = 64 << 20;
    public static final String TOO_LARGE = "larger than Garage's limit of 64 MiB";

    private InputFile() {}

    /** A file's name without its extension. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Uses {@code java.io}, which is ready when the JVM starts; {@code java.nio.file} adds 5 ms to a solve. */
    public static InputStream open(File file) throws IOException {
        try {
            // Unwrapped, Java 17 asks a file for its position before a bulk read, which fails on a pipe.
            return new BufferedInputStream(new FileInputStream(file));
        } catch (FileNotFoundException e) {
            try {
                file.toPath();
            } catch (InvalidPathException impossibleName) {
                throw new IOException(impossibleName);
            }
            if (file.isDirectory()) {
                throw new IOException("it is a folder; choose one of the input files in it", e);
            }
            throw new IOException(file.exists() ? "permission denied" : "no such file; check its name and folder", e);
        }
    }
}
