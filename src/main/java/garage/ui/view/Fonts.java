package garage.ui.view;

import static java.util.Objects.requireNonNull;

import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The typeface, which is built in so that text takes the same room on every machine. */
public final class Fonts {
    private static final String REGULAR = load("Inter-Regular.otf");
    private static final String BOLD = load("Inter-Bold.otf");
    private static final double RULER_SIZE = 100;

    /** Apart, so that loading the fonts starts none of the scene's classes. */
    private static final class Ruler {
        static final Text TEXT = new Text();
    }

    private Fonts() {}

    /** Loads the fonts, or waits for the thread that is loading them. */
    public static void load() {
        // Starting this class does it.
    }

    private static String load(String file) {
        Font usual = Font.getDefault();
        Font font = Font.loadFont(
                requireNonNull(Fonts.class.getResource("/com/formdev/flatlaf/fonts/inter/" + file))
                        .toExternalForm(),
                RULER_SIZE);
        // Loading needs a temporary file; without one the system's face has to do.
        return (font == null ? usual : font).getName();
    }

    public static Font regular(double size) {
        return new Font(REGULAR, size);
    }

    public static Font bold(double size) {
        return new Font(BOLD, size);
    }

    /** The width in ems of a text or any like it, whatever its digits. */
    public static double ems(String sample, boolean bold) {
        Ruler.TEXT.setFont(bold ? bold(RULER_SIZE) : regular(RULER_SIZE));
        Ruler.TEXT.setText(sample.replaceAll("[0-9]", "0"));
        return Ruler.TEXT.getLayoutBounds().getWidth() / RULER_SIZE;
    }
}
