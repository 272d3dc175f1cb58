package garage.export;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts a failed read or write into words. */
public final class FileProblem {
    private FileProblem() {}

    public static String describe(IOException problem) {
        if (problem.getCause() instanceof InvalidPathException name) {
            return describe(name);
        }
        if (problem instanceof NoSuchFileException) {
            // Java resolves relative names against its own, damaged, copy of the current folder's name.
            return isBeyondLocale(System.getProperty("user.dir"))
                    ? localeProblem("the current folder's name")
                    : "no such file or folder";
        }
        if (problem instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (problem instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        if (problem instanceof FileAlreadyExistsException) {
            return "another file has that name";
        }
        if (problem instanceof DirectoryNotEmptyException) {
            return "it is a folder with files in it";
        }
        String reason = problem instanceof FileSystemException named ? named.getReason() : problem.getMessage();
        if (problem instanceof FileNotFoundException && reason != null) {
            // Its message is "PATH (REASON)", and whoever shows this has named the file already.
            reason = reason.replaceFirst("(?s).* \\((.+)\\)", "$1");
        }
        return reason == null || reason.isEmpty()
                ? "the system gave no reason"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }

    public static String describe(InvalidPathException problem) {
        return isBeyondLocale(problem.getInput())
                ? localeProblem("the name")
                : "this system does not allow that name (" + problem.getReason() + ")";
    }

    /** Windows takes any Unicode name, whatever its locale. */
    private static boolean isBeyondLocale(String name) {
        return File.separatorChar == '/' && !nameCharset().newEncoder().canEncode(name);
    }

    private static Charset nameCharset() {
        return Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));
    }

    private static String localeProblem(String name) {
        return name + " has characters that the current locale (" + nameCharset()
                + ") cannot represent; start Garage in a UTF-8 locale, for example with LC_ALL=C.UTF-8";
    }
}
