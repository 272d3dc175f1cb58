package garage.check.trial;

import garage.system.OperatingSystem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A command as one line of text. Quotes group words; nothing else is special, so Windows paths need no escapes. */
public final class CommandText {
    private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++");
    private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

    private static final Pattern SPECIAL_ON_WINDOWS = Pattern.compile("[^\\p{L}\\p{N}_./:~\\\\-]+");

    private CommandText() {}

    public static List<String> split(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
                .toList();
    }

    /** Ready to paste into this system's shell; on Windows, into both cmd and PowerShell. */
    public static String join(List<String> words) {
        return join(words, OperatingSystem.CURRENT);
    }

    static String join(List<String> words, OperatingSystem system) {
        return IntStream.range(0, words.size())
                .mapToObj(i ->
                        system == OperatingSystem.WINDOWS ? quoteForWindows(words.get(i), i == 0) : quote(words.get(i)))
                .collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        return word.matches("[\\p{L}\\p{N}_./:=+-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'";
    }

    /**
     * PowerShell takes a first word that starts with a quote for a string to print, and inside quotes it expands $name as cmd
     * does %name%. Both shells accept quotes in the middle of a word, around just the characters that need them.
     */
    private static String quoteForWindows(String word, boolean isProgram) {
        Matcher special = SPECIAL_ON_WINDOWS.matcher(word);
        if (!special.find()) {
            return word;
        }
        if (!isProgram && !word.contains("$") && !word.contains("%")) {
            return '"' + word + '"';
        }
        return (special.start() == 0 ? ".\\" : "") + special.replaceAll("\"$0\"");
    }
}
