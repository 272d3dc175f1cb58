package garage.check.compile;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Enough of a language to find the strings in a source. Both parts are regular expressions.
 *
 * @param skipped a comment, or code that names another source, such as {@code #include "../mine.h"}
 * @param string a string in any spelling, with its quotes and its prefix
 */
public record Syntax(String skipped, String string) {
    /** To the end of the line after two slashes, or between a slash-star pair. */
    public static final String SLASH_COMMENT = "//.*|/\\*(?s:.*?)\\*/";
    /** 'a', '\n' or '"', but not a lone apostrophe. */
    public static final String CHARACTER = "'(?:[^'\\\\\n]|\\\\.\\w*)'";

    /** On one line, with backslash escapes. */
    public static String quotedBy(char quote) {
        return "Q(?:[^Q\\\\\n]++|\\\\(?s:.))*+Q".replace('Q', quote);
    }

    /** Over any number of lines. */
    public static String tripleQuotedBy(char quote) {
        return "Q{3}(?s:.*?)Q{3}".replace('Q', quote);
    }

    List<MatchResult> stringsIn(String source) {
        return Pattern.compile("(" + skipped + ")|" + string)
                .matcher(source)
                .results()
                .filter(found -> found.group(1) == null)
                .toList();
    }
}
