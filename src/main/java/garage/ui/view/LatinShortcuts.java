package garage.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.event.Event;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * Makes shortcuts work under other keyboard layouts. On Linux, JavaFX names a key by what it types, which for a Cyrillic or
 * Greek letter, or for a digit key on AZERTY, matches no shortcut. Such a character is traced back to the key that it is on.
 * A digit of the number pad counts as the same digit above the letters.
 */
public final class LatinShortcuts {
    private static final String KEYS = "QWERTYUIOPASDFGHJKLZXCVBNM";
    /** What those keys type in the Russian, Ukrainian, Greek and Korean layouts. */
    private static final List<String> LAYOUTS = List.of(
            "йцукенгшщзфывапролдячсмить",
            "йцукенгшщзфівапролдячсмить",
            ";ςερτυθιοπασδφγηξκλζχψωβνμ",
            "ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡ");

    /** What AZERTY's keys 0 to 5 type without Shift. The key 6 types a minus sign, which is a shortcut itself. */
    private static final String AZERTY_DIGITS = "à&é\"'(";

    private LatinShortcuts() {}

    public static void install(Scene scene) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (isShortcutDown(event)) {
                (event.getCode() == KeyCode.UNDEFINED ? keyOf(event.getText()) : Optional.<KeyCode>empty())
                        .or(() -> digitOf(event))
                        .ifPresent(key -> {
                            event.consume();
                            Event.fireEvent(event.getTarget(), withKey(event, key));
                        });
            }
        });
    }

    /** Not for AltGr, which Windows reports as Ctrl with Alt. */
    public static boolean isShortcutDown(KeyEvent event) {
        return event.isShortcutDown() && !event.isAltDown();
    }

    /** Whether another layout has the letter on the key of a Latin one. */
    public static boolean isOnKey(String letter, char latin) {
        return keyOf(letter).filter(key -> key.name().charAt(0) == latin).isPresent();
    }

    private static Optional<KeyCode> keyOf(String letter) {
        return LAYOUTS.stream()
                .map(layout -> letter.length() == 1 ? layout.indexOf(letter.toLowerCase(Locale.ROOT)) : -1)
                .filter(index -> index >= 0)
                .findFirst()
                .map(index -> KeyCode.valueOf(KEYS.substring(index, index + 1)));
    }

    private static Optional<KeyCode> digitOf(KeyEvent event) {
        if (event.getCode().isKeypadKey() && event.getCode().isDigitKey()) {
            return Optional.of(KeyCode.valueOf(event.getCode().name().replace("NUMPAD", "DIGIT")));
        }
        int digit = event.getText().length() == 1 ? AZERTY_DIGITS.indexOf(event.getText()) : -1;
        return digit < 0 || event.isShiftDown() || event.getCode().isDigitKey()
                ? Optional.empty()
                : Optional.of(KeyCode.valueOf("DIGIT" + digit));
    }

    private static KeyEvent withKey(KeyEvent event, KeyCode key) {
        return new KeyEvent(
                KeyEvent.KEY_PRESSED,
                KeyEvent.CHAR_UNDEFINED,
                key.getChar().toLowerCase(Locale.ROOT),
                key,
                event.isShiftDown(),
                event.isControlDown(),
                event.isAltDown(),
                event.isMetaDown());
    }
}
