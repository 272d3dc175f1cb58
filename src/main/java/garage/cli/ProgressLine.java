package garage.cli;

import garage.check.trial.CheckListener;
import garage.system.SystemConsole;
import java.io.PrintStream;

/** Shows a check's progress on one line of a terminal, and its notes anywhere. */
final class ProgressLine implements CheckListener {
    private final PrintStream err;
    private final boolean onTerminal = SystemConsole.isTerminal();
    private int width;
    private boolean isAnyUnread;

    ProgressLine(PrintStream err) {
        this.err = err;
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

    @Override
    public void unread(String problem) {
        erase();
        err.println(problem);
        isAnyUnread = true;
    }

    boolean isAnyUnread() {
        return isAnyUnread;
    }

    void erase() {
        if (width > 0) {
            err.print("\r" + " ".repeat(width) + "\r");
            width = 0;
        }
    }
}
