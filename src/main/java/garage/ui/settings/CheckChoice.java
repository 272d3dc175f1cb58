package garage.ui.settings;

import garage.check.CheckOptions;
import garage.check.CommandText;
import garage.check.Solution;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** What the user asked the window to check: a source file's path or a command line, and how. */
public record CheckChoice(boolean isCommand, String text, boolean multi, int timeoutSeconds) {
    public static final CheckChoice NONE = new CheckChoice(false, "", false, CheckOptions.USUAL_TIMEOUT_SECONDS);
    public static final int LONGEST_TIMEOUT_SECONDS = 60;

    static CheckChoice parse(String stored) {
        String[] parts = stored.split(" ", 4);
        if (parts.length < 4) {
            return NONE;
        }
        int timeout = Math.max(1, Math.min(Integer.parseInt(parts[2]), LONGEST_TIMEOUT_SECONDS));
        return new CheckChoice(parts[0].equals("command"), parts[3], parts[1].equals("multi"), timeout);
    }

    String format() {
        return (isCommand ? "command " : "file ") + (multi ? "multi " : "single ") + timeoutSeconds + " " + text;
    }

    public Solution solution() throws IOException {
        try {
            return isCommand ? new Solution.Command(CommandText.split(text)) : new Solution.Source(Path.of(text));
        } catch (InvalidPathException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
