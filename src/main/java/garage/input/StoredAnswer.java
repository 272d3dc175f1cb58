package garage.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** A stored answer, read word by word as a judge would. It may be of any size, since only one word is held at a time. */
public final class StoredAnswer {
    /** Longer than any revenue, and than what a message quotes. */
    private static final int LONGEST_WORD = 100;

    private static final int SAMPLE_BYTES = 1 << 10;
    private static final Pattern NUMBER = Pattern.compile("-?[0-9]+");

    private static final Pattern WORD = Pattern.compile("\\p{P}*\\p{L}{2}[\\p{L}\\p{P}]*");

    private final Reader text;

    /** Where the two texts first differ; a side that has run out is empty. */
    public record Difference(String stored, String expected) {
        public String in(String file) {
            return file + " disagrees with the rules: it has " + Wording.quote(stored) + ", and they give "
                    + Wording.quote(expected);
        }
    }

    /** The caller closes the stream. */
    public StoredAnswer(InputStream in) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(in, SAMPLE_BYTES);
        byte[] sample = bytes.readNBytes(SAMPLE_BYTES);
        bytes.unread(sample);
        text = new BufferedReader(new InputStreamReader(bytes, CharsetGuess.of(sample, sample.length)), SAMPLE_BYTES);
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
    }

    public Optional<Difference> compare(String expected) throws IOException {
        StringTokenizer right = new StringTokenizer(expected);
        String day = "";
        while (true) {
            String storedWord = nextWord();
            String rightWord = right.hasMoreTokens() ? right.nextToken() : "";
            if (!storedWord.equals(rightWord)) {
                return Optional.of(new Difference((day + storedWord).strip(), (day + rightWord).strip()));
            }
            if (rightWord.isEmpty()) {
                return Optional.empty();
            }
            day = rightWord.startsWith("#") ? rightWord + " " : "";
        }
    }

    /** How many whole numbers it starts with, up to {@code most}; 0 if something else comes before that or before its end. */
    public int countNumbers(int most) throws IOException {
        int count = 0;
        for (String word = nextWord(); !word.isEmpty() && count < most; word = nextWord()) {
            if (!NUMBER.matcher(word).matches()) {
                return 0;
            }
            count++;
        }
        return count;
    }

    public boolean startsWithANumber() throws IOException {
        return NUMBER.matcher(nextWord()).lookingAt();
    }

    /** Whether it is a text for people, and not what a program printed as its answer. */
    public boolean hasWords() throws IOException {
        for (int count = 0; count < SAMPLE_BYTES; count++) {
            if (WORD.matcher(nextWord()).matches()) {
                return true;
            }
        }
        return false;
    }

    private String nextWord() throws IOException {
        StringBuilder word = new StringBuilder();
        for (int c = text.read(); c >= 0 && word.length() < LONGEST_WORD; c = text.read()) {
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '\u0085') {
                word.append((char) c);
            } else if (!word.isEmpty()) {
                break;
            }
        }
        return word.toString();
    }
}
