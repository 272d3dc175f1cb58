package garage.input;

/** What the characters that pasting brings stand for. */
final class CharacterNormalizer {
    /** The plain form of a character that takes no room on screen. */
    static final char INVISIBLE = '\uFEFF';

    static final char SOFT_HYPHEN = '\u00AD';

    private static final char END_OF_FILE_MARK = 0x1A;
    private static final int FULL_WIDTH_OFFSET = '\uFF10' - '0';

    private CharacterNormalizer() {}

    /** Gives LF for any line end, a space for anything that parts numbers, and ASCII for a sign or digit. */
    static char plain(char c) {
        if (c >= '\uFF01' && c <= '\uFF5E') {
            return plain((char) (c - FULL_WIDTH_OFFSET));
        }
        return switch (c) {
            case '\n', '\r', '\u0085', '\u2028', '\u2029' -> '\n';
            case ' ', '\t', '\f', 0x0B, ',', ';', '"', '\u3001', END_OF_FILE_MARK -> ' ';
            // The minus sign, its lookalikes, and the long vowel mark that a Japanese keyboard's minus key gives.
            case '\u2212', '\u02D7', '\u2043', '\u2796', '\u30FC', '\uFF70' -> '-';
            default -> c < 0x80 ? c : byCategory(c);
        };
    }

    private static char byCategory(char c) {
        return switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR -> ' ';
            case Character.DASH_PUNCTUATION -> '-';
            case Character.DECIMAL_DIGIT_NUMBER -> (char) ('0' + Character.digit(c, 10));
            case Character.FORMAT -> INVISIBLE;
            default -> c;
        };
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
