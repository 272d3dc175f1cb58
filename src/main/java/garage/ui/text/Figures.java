package garage.ui.text;

import garage.input.Wording;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalLong;

/** Amounts as the window writes them. Cars and spaces are names, and are never grouped. */
public final class Figures {
    private static final String[] SUFFIXES = {"", "k", "M", "B", "T"};

    private static final int MOST_DIGITS = 11;

    private Figures() {}

    public static String number(long value) {
        return Wording.grouped(value);
    }

    public static String money(long dollars) {
        return "$" + number(dollars);
    }

    /** At most four characters and a suffix, such as 988k or 1.2M, for where the exact figure has no room. */
    public static String rounded(long value) {
        double size = value;
        int suffix = 0;
        while (size >= 999.5 && suffix < SUFFIXES.length - 1) {
            size /= 1000;
            suffix++;
        }
        long tenths = Math.round(size * 10);
        return (tenths < 100 && tenths % 10 != 0 ? tenths / 10 + "." + tenths % 10 : Long.toString(Math.round(size)))
                + SUFFIXES[suffix];
    }

    /** Reads a number as the window itself writes it, with or without commas. */
    public static OptionalLong parse(String typed) {
        try {
            return OptionalLong.of(Long.parseLong(typed.strip().replace(",", "")));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    /** A program may print any number at all. */
    public static String money(BigInteger dollars) {
        if (dollars.abs().compareTo(BigInteger.TEN.pow(MOST_DIGITS)) >= 0) {
            return String.format(Locale.ROOT, "$%.2e", new BigDecimal(dollars));
        }
        return (dollars.signum() < 0 ? "−" : "") + money(dollars.abs().longValue());
    }
}
