package garage.cli;

import garage.check.CheckListener;
import java.io.Console;
import java.io.PrintStream;

/** Shows a check's progress on one line of a terminal, and its notes anywhere. */
final class ProgressLine implements CheckListener {
    private final PrintStream err;
    private final boolean onTerminal = isTerminal();
    private int width;

    ProgressLine(PrintStream err) {
        this.err = err;
    }

    @SuppressWarnings("SystemConsoleNull") // Both behaviours are handled.
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            // Java 22 to 24 have a console even when the output is a file, and a method to tell.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    @Override
    public void progress(String activity, int done, int total) {
        if (onTerminal) {
            erase();
            err.print(activity);
            err.flush();
            width = activity.length();
        }
    }

    @Override
    public void note(String text) {
        erase();
        err.println("garage: note: " + text);
    }

    void erase() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }
}
