package garage.check.compile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a backslash means in a language's strings.
 *
 * @param codes a regular expression for the letters and numbers after it that stand for another character
 * @param literal one for the characters after it that stand for themselves; before any other, the backslash stays
 */
public record Escapes(String codes, String literal) {
    private static final String LETTERS = "abfnrstv";
    private static final String MEANINGS = "\007\b\f\n\r \t\013";
    /** C spells a letter outside ASCII as its bytes in UTF-8, one escape for each. */
    private static final Pattern UTF_8_BYTES = Pattern.compile("[\\xC2-\\xF4][\\x80-\\xBF]+");

    public String decode(String spelled) {
        String text = Pattern.compile("\\\\(?:\n|(" + codes + ")|(" + literal + "))")
                .matcher(spelled)
                .replaceAll(escape -> Matcher.quoteReplacement(meaning(escape)));
        return UTF_8_BYTES
                .matcher(text)
                .replaceAll(bytes -> new String(bytes.group().getBytes(ISO_8859_1), UTF_8));
    }

    /** With a letter's escape in place of a line break, a tab and their like. */
    public static String visible(String text) {
        return Pattern.compile("[\\x07-\\r]")
                .matcher(text)
                .replaceAll(control -> "\\\\" + LETTERS.charAt(MEANINGS.indexOf(control.group())));
    }

    private static String meaning(MatchResult escape) {
        String code = escape.group(1);
        if (code == null) {
            return escape.group(2) == null ? "" : escape.group(2);
        }
        if (LETTERS.contains(code)) {
            return String.valueOf(MEANINGS.charAt(LETTERS.indexOf(code)));
        }
        try {
            return Character.toString(
                    code.startsWith("N")
                            ? Character.codePointOf(code.substring(2, code.length() - 1))
                            : Integer.parseInt(code.replaceAll("\\P{XDigit}", ""), code.matches("\\d+") ? 8 : 16));
        } catch (IllegalArgumentException e) {
            // There is no such character, and the compiler will say so.
            return escape.group();
        }
    }
}
