package garage.ui;

import static garage.ui.text.Messages.text;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * Holds back standard error while the window starts. JavaFX prints a stack trace for each thing that it tries, and often
 * the real cause is only there. What is held is passed on once the window has opened.
 */
final class StartLog extends OutputStream {
    /** As in "java.lang.UnsatisfiedLinkError: no prism_sw in java.library.path", on a line that is no frame of a trace. */
    private static final Pattern CAUSE =
            Pattern.compile("(?m)^\\S.*?(?:Error|Exception): (?![\\w.]+(?:Error|Exception):)(.+)");

    private final PrintStream console = System.err;
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private boolean released;

    private StartLog() {}

    static StartLog hold() {
        StartLog log = new StartLog();
        System.setErr(new PrintStream(log, true, Charset.defaultCharset()));
        return log;
    }

    @Override
    public synchronized void write(int data) {
        if (released) {
            console.write(data);
        } else {
            held.write(data);
        }
    }

    @Override
    public void flush() {
        console.flush();
    }

    synchronized void release() {
        released = true;
        console.writeBytes(held.toByteArray());
        System.setErr(console);
    }

    /** Why the window did not open, and what to do where that is known. */
    String reason(Throwable problem) {
        String printed = held.toString(Charset.defaultCharset());
        String thrown = firstCause(problem);
        if (thrown.contains("DISPLAY")) {
            return text("start.noDisplay");
        }
        if (thrown.contains("GTK")) {
            return text("start.noGtk");
        }
        if (printed.contains("no fonts")) {
            return text("start.noFonts");
        }
        return text(
                "start.failed",
                CAUSE.matcher(printed)
                        .results()
                        .map(found -> found.group(1).strip())
                        .findFirst()
                        .orElse(thrown));
    }

    private static String firstCause(Throwable problem) {
        Throwable cause = problem.getCause();
        return cause == null
                ? Objects.requireNonNullElse(problem.getMessage(), problem.toString())
                        .lines()
                        .findFirst()
                        .orElse("")
                : firstCause(cause);
    }
}
