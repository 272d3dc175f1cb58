package garage.ui.settings;

import garage.check.CheckOptions;
import garage.check.Solution;
import garage.check.trial.CommandText;

/** What the user asked the window to check: a source file's path or a command line. */
public record CheckChoice(boolean isCommand, String text, int timeoutSeconds) {
    public static final CheckChoice NONE = new CheckChoice(false, "", CheckOptions.USUAL_TIMEOUT_SECONDS);
    public static final int LONGEST_TIMEOUT_SECONDS = 60;

    /** The second word, "single" or "multi", is part of the format but has no effect: a check finds the layout itself. */
    static CheckChoice parse(String stored) {
        String[] parts = stored.split(" ", 4);
        if (parts.length < 4) {
            return NONE;
        }
        int timeout = Math.max(1, Math.min(Integer.parseInt(parts[2]), LONGEST_TIMEOUT_SECONDS));
        return new CheckChoice(parts[0].equals("command"), parts[3], timeout);
    }

    String format() {
        return (isCommand ? "command" : "file") + " single " + timeoutSeconds + " " + text;
    }

    public Solution solution() {
        return isCommand ? new Solution.Command(CommandText.split(text)) : Solution.Source.named(text);
    }
}
