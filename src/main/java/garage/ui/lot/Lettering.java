package garage.ui.lot;

import garage.ui.view.Type;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** How to write a figure in a given room: in the fullest spelling that stays legible, or not at all. */
record Lettering(Font font, IntFunction<String> spelling) {
    static final double LEGIBLE = 9;
    static final Lettering NONE = new Lettering(Type.regular(LEGIBLE), value -> "");

    private static final double SMALLEST = 7.5;

    /** One lettering serves the whole day, so it is chosen for the day's largest value. */
    static Lettering fit(List<IntFunction<String>> spellings, int largest, boolean bold, double size, double room) {
        for (IntFunction<String> spelling : spellings) {
            // Rounding can make a smaller value the longer one: 999k against 1M.
            double ems =
                    Math.max(Type.ems(spelling.apply(largest), bold), Type.ems(spelling.apply(largest * 8 / 9), bold));
            double fitting = Math.min(size, room / ems);
            boolean isLast = spelling == spellings.get(spellings.size() - 1);
            if (fitting >= (isLast ? SMALLEST : Math.min(size, Math.max(LEGIBLE, 0.7 * size)))) {
                return new Lettering(bold ? Type.bold(fitting) : Type.regular(fitting), spelling);
            }
        }
        return NONE;
    }

    void write(Text text, int value) {
        text.setFont(font);
        text.setText(spelling.apply(value));
    }
}
