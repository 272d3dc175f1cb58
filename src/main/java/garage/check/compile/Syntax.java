package garage.check.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Enough of a language to find the strings in a source.
 *
 * @param skipped a regular expression for a comment, a character, or code that names another source, such as
 *     {@code #include "../mine.h"}
 * @param quotings of two that start alike, the longer one first
 */
public record Syntax(String skipped, List<Quoting> quotings) {
    /** To the end of the line after two slashes, or between a slash-star pair. */
    public static final String SLASH_COMMENT = "//.*|/\\*(?s:.*?)\\*/";
    /** 'a', '\n' or '"', but not a lone apostrophe. */
    public static final String CHARACTER = "'(?:[^'\\\\\n]|\\\\.\\w*)'";

    public List<StringLiteral> stringsIn(String source) {
        Matcher token = Pattern.compile(IntStream.range(0, quotings.size())
                        .mapToObj(kind -> quotings.get(kind).pattern("kind" + kind))
                        .collect(Collectors.joining("|", skipped + "|", "")))
                .matcher(source);
        List<StringLiteral> strings = new ArrayList<>();
        while (token.find()) {
            for (int kind = 0; kind < quotings.size(); kind++) {
                String spelled = token.group("kind" + kind);
                if (spelled != null) {
                    strings.add(new StringLiteral(
                            quotings.get(kind).decoder().apply(spelled),
                            token.start("kind" + kind),
                            (int) source.substring(0, token.start() + 1).lines().count(),
                            source.substring(0, token.start()).stripTrailing().transform(Syntax::lastTwo)));
                }
            }
        }
        return strings;
    }

    private static String lastTwo(String code) {
        return code.substring(Math.max(0, code.length() - 2));
    }
}
