package garage.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The terminal that Garage may have been started from. */
public final class SystemConsole {
    private SystemConsole() {}

    @SuppressWarnings("SystemConsoleNull") // Both behaviours are handled.
    public static boolean isTerminal() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even when the output is a file, and a method to tell.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** A console's own code page. A file or a pipe gets UTF-8 on every system. */
    public static Charset outputCharset() {
        // Up to Java 18 this is set only for a console. Its successor is set for a pipe too.
        String name =
                System.getProperty("sun.stdout.encoding", isTerminal() ? System.getProperty("stdout.encoding") : null);
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
    }

    /** Whether a message on standard error would reach nobody, as after a double click. */
    public static boolean isUnwatched() {
        if (OperatingSystem.WINDOWS.isCurrent()) {
            return !FileDescriptor.err.valid()
                    || ProcessHandle.current()
                            .info()
                            .command()
                            .filter(program -> program.matches("(?i).*(javaw|-window)\\.exe"))
                            .isPresent();
        }
        String errors;
        try {
            errors = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
        } catch (IOException e) {
            errors = "";
        }
        return errors.equals("/dev/null")
                || (System.getenv("TERM") == null && !isTerminal() && !errors.startsWith("pipe:"));
    }
}
