package garage.ui.view;

import static java.util.Objects.requireNonNull;

import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The typeface, which is built in so that text takes the same room on every machine. */
public final class Fonts {
    private static final String REGULAR = load("Inter-Regular.otf");
    private static final String BOLD = load("Inter-Bold.otf");
    private static final double RULER_SIZE = 100;
    private static final Text RULER = new Text();

    private Fonts() {}

    private static String load(String file) {
        Font font = Font.loadFont(
                requireNonNull(Fonts.class.getResource("/com/formdev/flatlaf/fonts/inter/" + file))
                        .toExternalForm(),
                RULER_SIZE);
        // Loading needs a temporary file; without one the system's face has to do.
        return (font == null ? Font.getDefault() : font).getName();
    }

    public static Font regular(double size) {
        return new Font(REGULAR, size);
    }

    public static Font bold(double size) {
        return new Font(BOLD, size);
    }

    /** The width in ems of a text or any like it, whatever its digits. */
    public static double ems(String sample, boolean bold) {
        RULER.setFont(bold ? bold(RULER_SIZE) : regular(RULER_SIZE));
        RULER.setText(sample.replaceAll("[0-9]", "0"));
        return RULER.getLayoutBounds().getWidth() / RULER_SIZE;
    }
}
