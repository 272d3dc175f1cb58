package garage.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/** Files that people take for text, known by their first bytes. */
public enum ForeignFormat {
    RICH_TEXT(
            "{\\rtf",
            "rich text (RTF), not plain text; in TextEdit choose Format > Make Plain Text, or save it as .txt"),
    PDF("%PDF-", "a PDF, not a text file; copy the numbers out of it"),
    ZIP(
            "PK\3\4",
            "an Office document or a zip archive, not a text file; save it as plain text or CSV, or unpack the archive"),
    OLD_OFFICE("\u00D0\u00CF\u0011\u00E0", "an Office document, not a text file; save it as plain text or CSV"),
    GZIP("\u001F\u008B", "a gzip archive, not a text file; unpack it first");

    private static final int LONGEST_SIGNATURE = 8;

    private final String signature;
    private final String description;

    ForeignFormat(String signature, String description) {
        this.signature = signature;
        this.description = description;
    }

    static @Nullable ForeignFormat of(byte[] start, int length) {
        String text = new String(start, 0, Math.min(length, LONGEST_SIGNATURE), ISO_8859_1);
        for (ForeignFormat format : values()) {
            if (text.startsWith(format.signature)) {
                return format;
            }
        }
        return null;
    }

    public static void refuse(byte[] start, int length) throws InputError {
        ForeignFormat format = of(start, length);
        if (format != null) {
            throw new InputError(1, "this is " + format.description);
        }
    }
}
