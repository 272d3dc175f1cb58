package garage.ui.text;

import java.util.Locale;
import java.util.ResourceBundle;

/** The window's words. Entries are {@link String#format} patterns. */
public final class Messages {
    public static final ResourceBundle BUNDLE = ResourceBundle.getBundle("garage.ui.text.messages", Locale.ROOT);

    private Messages() {}

    public static String text(String key, Object... values) {
        return String.format(Locale.ROOT, BUNDLE.getString(key), values);
    }
}
