package garage.check.compile;

import java.util.function.UnaryOperator;

/**
 * One way to write a string, as regular expressions.
 *
 * @param unit one character or escape between the quotes
 */
public record Quoting(String opening, String unit, String closing, UnaryOperator<String> decoder) {
    public static Quoting onOneLine(String quote, Escapes escapes) {
        return new Quoting(quote, "\\\\(?s:.)|[^\n]", quote, escapes::decode);
    }

    public static Quoting overLines(String quote, Escapes escapes) {
        return new Quoting(quote, "(?s:\\\\.|.)", quote, escapes::decode);
    }

    public static Quoting raw(String opening, String closing) {
        return new Quoting(opening, "(?s:.)", closing, UnaryOperator.identity());
    }

    public Quoting openedBy(String other) {
        return new Quoting(other, unit, closing, decoder);
    }

    /** The whole string, with what stands between its quotes in a group of that name. */
    String pattern(String group) {
        return "%s(?<%s>(?:(?!%s)(?:%s))*+)%s".formatted(opening, group, closing, unit, closing);
    }
}
