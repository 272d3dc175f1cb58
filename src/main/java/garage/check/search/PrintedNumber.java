package garage.check.search;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A whole token of a program's output that reads as a number, so 50000 and -5000 do not hold 5000.
 *
 * @param text as it was printed
 * @param start its place in the output
 * @param lead what stands before it on its line, back to the number before: "Total: ", or ": " in "Case 1: 5300"
 */
record PrintedNumber(String text, int start, String lead) {
    /** 5300, -5300, 5,300, 5300.0 or 5.3e+03. */
    private static final Pattern NUMBER = Pattern.compile(
            "(?:(?<!\\w)-)?(?:[0-9]{1,3}(?:,[0-9]{3}){1,6}(?![0-9])|[0-9]++)(?:\\.[0-9]++)?(?:[eE]\\+?[0-9]{1,2})?");

    static final Pattern PLAIN = Pattern.compile("0|-?[1-9][0-9]{0,39}");

    private static final int LONGEST = 60;
    private static final int LAST_IS_WITHIN = 1 << 18;

    static Stream<PrintedNumber> allIn(String output) {
        return NUMBER.matcher(output).results().map(found -> at(output, found));
    }

    static Optional<PrintedNumber> lastIn(String output) {
        return NUMBER.matcher(output)
                .region(Math.max(0, output.length() - LAST_IS_WITHIN), output.length())
                .results()
                .reduce((earlier, later) -> later)
                .map(found -> at(output, found));
    }

    private static PrintedNumber at(String output, MatchResult found) {
        int start = found.start();
        while (start > 0 && output.charAt(start - 1) != '\n' && !Character.isDigit(output.charAt(start - 1))) {
            start--;
        }
        return new PrintedNumber(found.group(), found.start(), output.substring(start, found.start()));
    }

    int end() {
        return start + text.length();
    }

    boolean isPlain() {
        return PLAIN.matcher(text).matches();
    }

    /** As in "#1" or "Case 1". */
    boolean isLabel() {
        return lead.endsWith("#") || lead.strip().equalsIgnoreCase("case");
    }

    /** As %g prints 1520613: 1.52061e+06. */
    boolean mayBeRounded() {
        return text.contains("e") || text.contains("E");
    }

    /** Empty if it is not a whole number. */
    Optional<BigInteger> value() {
        return Optional.of(text.replace(",", ""))
                .filter(digits -> digits.length() <= LONGEST)
                .map(BigDecimal::new)
                .filter(value -> value.stripTrailingZeros().scale() <= 0)
                .map(BigDecimal::toBigInteger);
    }

    boolean is(BigInteger revenue) {
        return value().filter(revenue::equals).isPresent();
    }
}
