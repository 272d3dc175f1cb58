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
    /** As in "${fee}". */
    public static final String DOLLAR_FIELD = "\\$\\{[^}]*}";

    public List<StringLiteral> stringsIn(String source) {
        Pattern tokens = Pattern.compile(IntStream.range(0, quotings.size())
                .mapToObj(kind -> quotings.get(kind).pattern("kind" + kind))
                .collect(Collectors.joining("|", skipped + "|", "")));
        List<StringLiteral> strings = new ArrayList<>();
        collect(tokens.matcher(source), source, strings);
        return strings;
    }

    private void collect(Matcher token, String source, List<StringLiteral> strings) {
        while (token.find()) {
            for (int kind = 0; kind < quotings.size(); kind++) {
                int start = token.start("kind" + kind);
                int end = token.end("kind" + kind);
                if (start >= 0) {
                    Quoting quoting = quotings.get(kind);
                    String before = source.substring(0, token.start()).stripTrailing();
                    strings.add(new StringLiteral(
                            quoting.decoder().apply(source.substring(start, end)),
                            start,
                            (int) source.substring(0, token.start() + 1).lines().count(),
                            before.substring(Math.max(0, before.length() - 2))));
                    Matcher code =
                            Pattern.compile(quoting.code()).matcher(source).region(start, end);
                    while (code.find()) {
                        collect(token.pattern().matcher(source).region(code.start(), code.end()), source, strings);
                    }
                }
            }
        }
    }
}
