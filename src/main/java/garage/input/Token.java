package garage.input;

import java.math.BigDecimal;

/** A piece of text between separators, and what it turned out to be. */
record Token(Kind kind, int value, String text, int line) {
    enum Kind {
        NUMBER,
        /** {@code 7.5} */
        FRACTION,
        /** {@code 1.200}: a thousands separator in some countries and a decimal point in others. */
        AMBIGUOUS,
        /** More digits than any limit has. */
        HUGE,
        /** {@code 85O}: it starts as a number does. */
        MISTYPED,
        PROSE,
        END
    }

    static final int MOST_DIGITS = 9;

    /** Classifies a word by its plain spelling; {@code text} is kept for quoting. */
    static Token of(String plain, String text, int line) {
        int start = plain.startsWith("-") || plain.startsWith("+") ? 1 : 0;
        int point = digitsEnd(plain, start);
        int end = plain.startsWith(".", point) ? digitsEnd(plain, point + 1) : point;
        if (point == start) {
            return new Token(end > point + 1 && end == plain.length() ? Kind.FRACTION : Kind.PROSE, 0, text, line);
        }
        if (end < plain.length() && plain.substring(end).matches("[eE][+]?[0-9]{1,2}")) {
            // 1.200E+03 gives every digit. 1.2E+03 may be a spreadsheet's rounding of 1234, and stays an error.
            BigDecimal written = new BigDecimal(plain);
            if (written.scale() >= 0) {
                return of((written.signum() < 0 ? "-0" : "0") + written.abs().toPlainString(), text, line);
            }
        }
        int first = start;
        while (first < point - 1 && plain.charAt(first) == '0') {
            first++;
        }
        String decimals = end > point ? plain.substring(point + 1, end) : "";
        Kind kind;
        if (end < plain.length()) {
            kind = Kind.MISTYPED;
        } else if (decimals.length() == 3 && point - start <= 3 && plain.charAt(start) != '0') {
            kind = Kind.AMBIGUOUS;
        } else if (!decimals.replace("0", "").isEmpty()) {
            kind = Kind.FRACTION;
        } else {
            kind = point - first > MOST_DIGITS ? Kind.HUGE : Kind.NUMBER;
        }
        int size = kind == Kind.NUMBER ? Integer.parseInt(plain, first, point, 10) : 0;
        return new Token(kind, plain.startsWith("-") ? -size : size, text, line);
    }

    private static int digitsEnd(String text, int from) {
        int end = from;
        while (end < text.length() && CharacterNormalizer.isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
