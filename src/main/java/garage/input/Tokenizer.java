package garage.input;

import java.io.IOException;
import java.io.InputStream;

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

    private static final int LONGEST_WORD = 100;
    // This many characters are always in the buffer, so a word never straddles a refill.
    private static final int WINDOW = 2 * LONGEST_WORD;

    private final DecodedText source;
    private final char[] buffer = new char[DecodedText.BLOCK + WINDOW + 2];
    private int at;
    private int limit;
    private boolean exhausted;

    private int line = 1;
    private int value;
    private int digits;
    private int numberLine;
    private Gap gap = Gap.ORDINARY;
    private Word word = new Word(Word.Kind.END, 0, "", 1);

    Tokenizer(InputStream in) {
        source = new DecodedText(in);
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

    /** What {@link #nextNumber} last met instead of a number. */
    Word word() {
        return word;
    }

    /**
     * Reads on while each line is one plain number, by far the most common layout, and gives how many it read. They
     * are on the lines that follow the current one. One loop with no calls is quick before it is compiled, too.
     */
    int readPlainLines(int[] into, int from, int most) {
        char[] text = buffer;
        int end = at;
        int count = 0;
        while (count < most) {
            int next = text[end] == '\r' ? end + 1 : end;
            if (text[next++] != '\n') {
                break;
            }
            boolean negative = text[next] == '-';
            int start = negative ? ++next : next;
            int size = 0;
            char c = text[next];
            while (c >= '0' && c <= '9') {
                size = size * 10 + (c - '0');
                c = text[++next];
            }
            if (next == start || next - start > Word.MOST_DIGITS || (c != '\n' && c != '\r')) {
                break;
            }
            into[from + count++] = negative ? -size : size;
            end = next;
        }
        at = end;
        line += count;
        numberLine = count > 0 ? line : numberLine;
        return count;
    }

    /** Reads one number in any spelling. */
    boolean nextNumber() throws IOException, InputFault {
        gap = Gap.ORDINARY;
        int digitsBefore = numberLine == line ? digits : 0;
        char separator = skipToWord();
        if (at == limit) {
            word = new Word(Word.Kind.END, 0, "", line);
            return false;
        }
        boolean signed = !Spelling.isDigit(Spelling.plain(buffer[at]));
        if (!readDigits() && !readWord()) {
            return false;
        }
        if (separator != 0 && !signed && digits == 3 && digitsBefore > 0 && digitsBefore <= 3) {
            gap = separator == ',' ? Gap.COMMA : separator == ' ' ? Gap.SPACE : Gap.NO_BREAK_SPACE;
        }
        return true;
    }

    /** Gives the one comma or space that it passed, or 0 if it passed anything else. */
    private char skipToWord() throws IOException, InputFault {
        char separator = 0;
        int passed = 0;
        while (hasMore()) {
            char c = buffer[at];
            char plain = Spelling.plain(c);
            if (plain == '\n') {
                at += c == '\r' && buffer[at + 1] == '\n' ? 2 : 1;
                line++;
                separator = 0;
            } else if (plain == ' ') {
                separator = c == ',' || Character.isSpaceChar(c) ? c : 0;
                at++;
            } else if (plain == Spelling.INVISIBLE && !isSoftMinus(at)) {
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

    /** The short way, which makes no string, for a number that is nothing but ASCII digits. */
    private boolean readDigits() {
        boolean negative = buffer[at] == '-';
        int start = negative ? at + 1 : at;
        int end = start;
        int size = 0;
        for (; Spelling.isDigit(buffer[end]); end++) {
            size = size * 10 + (buffer[end] - '0');
        }
        char after = Spelling.plain(buffer[end]);
        if (end == start || end - start > Word.MOST_DIGITS || (after != ' ' && after != '\n')) {
            return false;
        }
        value = negative ? -size : size;
        digits = end - start;
        numberLine = line;
        at = end;
        return true;
    }

    private boolean readWord() throws InputFault {
        int start = at;
        StringBuilder plain = new StringBuilder();
        for (; at < limit && at - start < LONGEST_WORD && !startsComment(at); at++) {
            char c = at == start && isSoftMinus(at) ? '-' : Spelling.plain(buffer[at]);
            // Typeset formulas are pasted with a space after the minus sign.
            boolean afterMinus = c == ' ' && "-".contentEquals(plain) && Character.isSpaceChar(buffer[at]);
            if (c == '\n' || (c == ' ' && !afterMinus)) {
                break;
            }
            requireText(c);
            if (c != ' ' && c != Spelling.INVISIBLE) {
                plain.append(c);
            }
        }
        word = Word.of(plain.toString(), new String(buffer, start, at - start), line);
        if (word.kind() != Word.Kind.NUMBER) {
            return false;
        }
        if (at - start == LONGEST_WORD) {
            word = new Word(Word.Kind.MISTYPED, 0, word.text(), line);
            return false;
        }
        value = word.value();
        digits = plain.length() - (Spelling.isDigit(plain.charAt(0)) ? 0 : 1);
        numberLine = line;
        return true;
    }

    /** Some PDF files give their minus signs as soft hyphens. */
    private boolean isSoftMinus(int index) {
        return buffer[index] == Spelling.SOFT_HYPHEN && Spelling.isDigit(Spelling.plain(buffer[index + 1]));
    }

    private boolean startsComment(int index) {
        char c = Spelling.plain(buffer[index]);
        return c == '#' || (c == '/' && Spelling.plain(buffer[index + 1]) == '/');
    }

    /** Moves to the end of the line and gives the start of what it passed. */
    String skipLine() throws IOException, InputFault {
        StringBuilder passed = new StringBuilder();
        for (; hasMore() && Spelling.plain(buffer[at]) != '\n'; at++) {
            requireText(buffer[at]);
            if (passed.length() < LONGEST_WORD) {
                passed.append(buffer[at]);
            }
        }
        return passed.toString();
    }

    /** Reads to the end, so that the size limit holds for ignored text too. */
    void skipAll() throws IOException, InputFault {
        while (hasMore()) {
            skipLine();
            skipToWord();
        }
    }

    private void requireText(char c) throws InputFault {
        if (c == 0) {
            throw new InputFault(
                    line,
                    "this is not a text file (it holds a zero byte);"
                            + " copy the numbers out of it, or save it as plain text or CSV");
        }
    }

    private boolean hasMore() throws IOException, InputFault {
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
                throw new InputFault(line, "the input is larger than Garage's limit of 64 MiB; use a smaller one");
            }
        }
        return at < limit;
    }
}
