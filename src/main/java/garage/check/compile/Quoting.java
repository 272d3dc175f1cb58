package garage.check.compile;

import java.util.function.UnaryOperator;

/**
 * One way to write a string, as regular expressions.
 *
 * @param unit one character or escape between the quotes
 * @param code a part between them that is code, and may have strings of its own
 */
public record Quoting(String opening, String unit, String code, String closing, UnaryOperator<String> decoder) {
    private static final String NO_CODE = "(?!)";

    public static Quoting onOneLine(String quote, Escapes escapes) {
        return new Quoting(quote, "\\\\(?s:.)|[^\n]", NO_CODE, quote, escapes::decode);
    }

    public static Quoting overLines(String quote, Escapes escapes) {
        return new Quoting(quote, "(?s:\\\\.|.)", NO_CODE, quote, escapes::decode);
    }

    public static Quoting raw(String opening, String closing) {
        return new Quoting(opening, "(?s:.)", NO_CODE, closing, UnaryOperator.identity());
    }

    public Quoting openedBy(String other) {
        return new Quoting(other, unit, code, closing, decoder);
    }

    public Quoting holding(String someCode) {
        return new Quoting(opening, unit, someCode, closing, decoder);
    }

    /** It ends where this one would, and keeps its backslashes. */
    public Quoting undecoded() {
        return new Quoting(opening, unit, code, closing, UnaryOperator.identity());
    }

    /** The whole string, with what stands between its quotes in a group of that name. */
    String pattern(String group) {
        return "%s(?<%s>(?:(?!%s)(?:%s|%s))*+)%s".formatted(opening, group, closing, code, unit, closing);
    }
}
