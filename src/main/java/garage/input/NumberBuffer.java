package garage.input;

import static java.util.Objects.requireNonNull;

import garage.input.Tokenizer.Gap;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of the day being read, each with its line. Index 0 is the day's first number.
 *
 * <p>Memory grows a page at a time as numbers really arrive, whatever a header announces.
 */
final class NumberBuffer {
    private static final int PAGE_BITS = 12;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final Gap[] GAPS = Gap.values();
    private static final int[] NO_PAGE = {};
    private static final byte[] NO_GAPS = {};

    private final Tokenizer tokenizer;
    private int[][] values = new int[1][];
    private int[][] lines = new int[1][];
    /** A byte each, by ordinal, so that 0 is an ordinary gap. */
    private byte[][] gaps = new byte[1][];

    private int first;
    private int end;
    private @Nullable Token stop;

    NumberBuffer(Tokenizer tokenizer) {
        this.tokenizer = tokenizer;
    }

    /** Reads on until there are {@code count} numbers, and says whether there are. */
    boolean fill(int count) throws IOException, InputError {
        while (size() < count && stop == null) {
            fillPage(Math.min(count - size(), PAGE - end % PAGE));
        }
        return size() >= count;
    }

    /** Reads at least one number, if there is one, and at most {@code count}, which must fit the page. */
    private void fillPage(int count) throws IOException, InputError {
        int page = end >> PAGE_BITS;
        if (page == values.length) {
            values = Arrays.copyOf(values, 2 * page);
            lines = Arrays.copyOf(lines, 2 * page);
            gaps = Arrays.copyOf(gaps, 2 * page);
        }
        if (values[page] == null) {
            values[page] = new int[PAGE];
            lines[page] = new int[PAGE];
            gaps[page] = new byte[PAGE];
        }
        int[] valuePage = values[page];
        int[] linePage = lines[page];
        int slot = end % PAGE;
        int plain = tokenizer.readPlainNumbers(valuePage, linePage, gaps[page], slot, count);
        end += plain;
        if (plain > 0) {
            return;
        }
        if (tokenizer.nextNumber()) {
            valuePage[slot] = tokenizer.value();
            linePage[slot] = tokenizer.line();
            gaps[page][slot] = (byte) tokenizer.gap().ordinal();
            end++;
        } else {
            stop = tokenizer.word();
        }
    }

    int size() {
        return end - first;
    }

    /** What follows the last number, once {@link #fill} has come up short. */
    Token stop() {
        return requireNonNull(stop);
    }

    boolean mayHaveMisreadTheStop() {
        return tokenizer.source.mayHaveMisread(stop().text());
    }

    /** Goes on after the word that stopped the numbers. */
    void resume() {
        stop = null;
    }

    void drop(int count) {
        for (int page = first >> PAGE_BITS; page < (first + count) >> PAGE_BITS; page++) {
            values[page] = NO_PAGE;
            lines[page] = NO_PAGE;
            gaps[page] = NO_GAPS;
        }
        first += count;
    }

    int value(int index) {
        return at(values, index);
    }

    int line(int index) {
        return at(lines, index);
    }

    Gap gap(int index) {
        int position = first + index;
        return GAPS[gaps[position >> PAGE_BITS][position & (PAGE - 1)]];
    }

    private int at(int[][] pages, int index) {
        int position = first + index;
        return pages[position >> PAGE_BITS][position & (PAGE - 1)];
    }

    /** Up to {@code count} values, as many as there are. */
    int[] slice(int from, int count) {
        int[] slice = new int[Math.max(0, Math.min(count, size() - from))];
        int done = 0;
        while (done < slice.length) {
            int position = first + from + done;
            int run = Math.min(slice.length - done, PAGE - position % PAGE);
            System.arraycopy(values[position >> PAGE_BITS], position % PAGE, slice, done, run);
            done += run;
        }
        return slice;
    }

    boolean startsLine(int index) {
        return index == 0 || line(index - 1) != line(index);
    }

    boolean endsLine(int index) {
        return index == size() - 1 || line(index + 1) != line(index);
    }

    /** Whether every car arrives once and then leaves once in the numbers from an index on. The queue is ignored. */
    boolean areEvents(int from, int cars) {
        if (cars < 1 || from < 0 || from + 2L * cars > size()) {
            return false;
        }
        byte[] seen = new byte[cars + 1];
        for (int index = from; index < from + 2 * cars; index++) {
            int event = value(index);
            int car = Math.abs(event);
            if (car < 1 || car > cars || seen[car]++ != (event > 0 ? 0 : 1)) {
                return false;
            }
        }
        return true;
    }
}
