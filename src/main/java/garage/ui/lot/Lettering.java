package garage.ui.lot;

import garage.simulation.Limits;
import garage.ui.view.Fonts;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** How to write a figure in a given room: in the fullest spelling that stays legible, or not at all. */
record Lettering(Font font, IntFunction<String> spelling) {
    static final double LEGIBLE = 9;
    static final Lettering NONE = new Lettering(Fonts.regular(LEGIBLE), value -> "");

    private static final double SMALLEST = 7.5;

    /** One lettering serves the whole day, so it is chosen for the day's largest value. */
    static Lettering fit(List<IntFunction<String>> spellings, int largest, boolean bold, double size, double room) {
        for (IntFunction<String> spelling : spellings) {
            // Shortening can make a smaller value the longer one: $999k against $1M, or 9999kg against 12 t.
            double ems = IntStream.of(largest, largest * 8 / 9, Math.min(largest, Limits.CONTEST.weight()))
                    .mapToDouble(value -> Fonts.ems(spelling.apply(value), bold))
                    .max()
                    .orElseThrow();
            double fitting = Math.min(size, room / ems);
            boolean isLast = spelling == spellings.get(spellings.size() - 1);
            if (fitting >= (isLast ? SMALLEST : Math.min(size, Math.max(LEGIBLE, 0.55 * size)))) {
                return new Lettering(bold ? Fonts.bold(fitting) : Fonts.regular(fitting), spelling);
            }
        }
        return NONE;
    }

    boolean isBlank() {
        return font.equals(NONE.font) && spelling.equals(NONE.spelling);
    }

    void write(Text text, int value) {
        text.setFont(font);
        text.setText(spelling.apply(value));
    }
}
