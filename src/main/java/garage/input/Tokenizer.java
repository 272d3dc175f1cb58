package garage.input;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts a text into numbers and words in constant memory, passing over white space, separators and comments. */
final class Tokenizer {
    /** What stands between a number and the one before it, where that could matter. */
    enum Gap {
        ORDINARY,
        COMMENT_LINE,
        // The rest could be a thousands separator: one character, with three digits after it and at most three before.
        COMMA,
        NO_BREAK_SPACE,
        SPACE
    }

    private static final byte SPACE_GAP = (byte) Gap.SPACE.ordinal();
    private static final int LONGEST_WORD = 100;
    // This many characters are always in the buffer, so a word never straddles a refill.
    private static final int WINDOW = 2 * LONGEST_WORD;

    final DecodedText source;
    private final char[] buffer = new char[DecodedText.BLOCK + WINDOW + 2];
    private int at;
    private int limit;
    private boolean exhausted;

    private int line = 1;
    private int value;
    private int digits;
    private int numberLine;
    private Gap gap = Gap.ORDINARY;
    private Token word = new Token(Token.Kind.END, 0, "", 1);

    private @Nullable Token stray;

    Tokenizer(DecodedText source) {
        this.source = source;
    }

    int line() {
        return line;
    }

    int value() {
        return value;
    }

    Gap gap() {
        return gap;
    }

    /** The first word that a wrong guess of the character set may have made out of a space, a dash or a digit. */
    @Nullable
    Token stray() {
        return stray;
    }

    /** What {@link #nextNumber} last met instead of a number. */
    Token word() {
        return word;
    }

    /**
     * Reads on while there are only plain numbers and plain white space, and gives how many it read, each with its line and
     * its gap. Without this loop, a million cars take 4 times as long. It has no calls: one for each number would wake
     * the optimising compiler just before the JVM exits, and the exit would wait.
     */
    int readPlainNumbers(int[] values, int[] lines, byte[] gaps, int from, int most) {
        char[] text = buffer;
        int end = at;
        int lastLine = line;
        int lastDigits = numberLine == line ? digits : 0;
        int slot = from;
        for (; slot < from + most; slot++) {
            int next = end;
            int nextLine = lastLine;
            char c = text[next];
            while (c == '\n' || c == ' ' || c == '\r' || c == '\t') {
                char after = text[++next];
                nextLine += c == '\n' || (c == '\r' && after != '\n') ? 1 : 0;
                c = after;
            }
            boolean negative = c == '-';
            int start = negative ? ++next : next;
            int size = 0;
            for (c = text[next]; c >= '0' && c <= '9'; c = text[++next]) {
                size = size * 10 + (c - '0');
            }
            if (next == start
                    || next - start > Token.MOST_DIGITS
                    || (c != '\n' && c != ' ' && c != '\r' && c != '\t')) {
                break;
            }
            if (next - end == 4 && next - start == 3 && text[end] == ' ' && lastDigits > 0 && lastDigits <= 3) {
                gaps[slot] = SPACE_GAP;
            }
            values[slot] = negative ? -size : size;
            lines[slot] = nextLine;
            lastLine = nextLine;
            lastDigits = next - start;
            end = next;
        }
        if (slot > from) {
            at = end;
            line = lastLine;
            numberLine = lastLine;
            digits = lastDigits;
        }
        return slot - from;
    }

    /** Reads one number in any spelling. */
    boolean nextNumber() throws IOException, InputError {
        gap = Gap.ORDINARY;
        int digitsBefore = numberLine == line ? digits : 0;
        char separator = skipToWord();
        if (at == limit) {
            word = new Token(Token.Kind.END, 0, "", line);
            return false;
        }
        boolean signed = !CharacterNormalizer.isDigit(CharacterNormalizer.plain(buffer[at]));
        if (!readWord()) {
            return false;
        }
        if (separator != 0 && !signed && digits == 3 && digitsBefore > 0 && digitsBefore <= 3) {
            gap = separator == ',' ? Gap.COMMA : separator == ' ' ? Gap.SPACE : Gap.NO_BREAK_SPACE;
        }
        return true;
    }

    /** Gives the one comma or space that it passed, or 0 if it passed anything else. */
    private char skipToWord() throws IOException, InputError {
        char separator = 0;
        int passed = 0;
        while (hasMore()) {
            char c = buffer[at];
            char plain = CharacterNormalizer.plain(c);
            if (plain == '\n') {
                at += c == '\r' && buffer[at + 1] == '\n' ? 2 : 1;
                line++;
                separator = 0;
            } else if (plain == ' ') {
                separator = c == ',' || Character.isSpaceChar(c) ? c : 0;
                at++;
            } else if (plain == CharacterNormalizer.INVISIBLE && !isSoftMinus(at)) {
                at++;
            } else if (startsComment(at)) {
                gap = numberLine == line ? gap : Gap.COMMENT_LINE;
                skipLine();
            } else {
                break;
            }
            passed++;
        }
        return passed == 1 ? separator : 0;
    }

    private boolean readWord() throws InputError {
        int start = at;
        StringBuilder plain = new StringBuilder();
        for (; at < limit && at - start < LONGEST_WORD && !startsComment(at); at++) {
            char c = at == start && isSoftMinus(at) ? '-' : CharacterNormalizer.plain(buffer[at]);
            // Typeset formulas are pasted with a space after the minus sign.
            boolean afterMinus = c == ' ' && "-".contentEquals(plain) && Character.isSpaceChar(buffer[at]);
            if (c == '\n' || (c == ' ' && !afterMinus)) {
                break;
            }
            requireText(c);
            if (c != ' ' && c != CharacterNormalizer.INVISIBLE) {
                plain.append(c);
            }
        }
        word = Token.of(plain.toString(), new String(buffer, start, at - start), line);
        if (word.kind() != Token.Kind.NUMBER) {
            stray = stray == null && source.isStray(word.text()) ? word : stray;
            return false;
        }
        if (at - start == LONGEST_WORD) {
            word = new Token(Token.Kind.MISTYPED, 0, word.text(), line);
            return false;
        }
        value = word.value();
        digits = plain.length() - (CharacterNormalizer.isDigit(plain.charAt(0)) ? 0 : 1);
        numberLine = line;
        return true;
    }

    /** Some PDF files give their minus signs as soft hyphens. */
    private boolean isSoftMinus(int index) {
        return buffer[index] == CharacterNormalizer.SOFT_HYPHEN
                && CharacterNormalizer.isDigit(CharacterNormalizer.plain(buffer[index + 1]));
    }

    private boolean startsComment(int index) {
        char c = CharacterNormalizer.plain(buffer[index]);
        return c == '#' || (c == '/' && CharacterNormalizer.plain(buffer[index + 1]) == '/');
    }

    /** Moves to the end of the line and gives the start of what it passed. */
    String skipLine() throws IOException, InputError {
        StringBuilder passed = new StringBuilder();
        for (; hasMore() && CharacterNormalizer.plain(buffer[at]) != '\n'; at++) {
            requireText(buffer[at]);
            if (passed.length() < LONGEST_WORD) {
                passed.append(buffer[at]);
            }
        }
        return passed.toString();
    }

    /** Reads to the end, so that the size limit holds for ignored text too. */
    void skipAll() throws IOException, InputError {
        while (hasMore()) {
            skipLine();
            skipToWord();
        }
    }

    private void requireText(char c) throws InputError {
        if (c == 0) {
            throw new InputError(
                    line,
                    "this is not a text file (it contains a zero byte);"
                            + " copy the numbers out of it, or save it as UTF-8 text or CSV");
        }
    }

    private boolean hasMore() throws IOException, InputError {
        while (limit - at < WINDOW && !exhausted) {
            System.arraycopy(buffer, at, buffer, 0, limit - at);
            limit -= at;
            at = 0;
            int count = source.read(buffer, limit);
            exhausted = count < 0;
            limit += Math.max(count, 0);
            // Stops a scan of digits. It is no separator, so a number cut by the buffer's end is never taken.
            buffer[limit] = 0;
            if (source.isTooLarge()) {
                throw new InputError(line, "the input is " + InputFile.TOO_LARGE + "; use a smaller one");
            }
        }
        return at < limit;
    }
}
