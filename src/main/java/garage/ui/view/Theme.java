package garage.ui.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import garage.ui.settings.Settings;
import java.util.Base64;
import java.util.List;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.scene.Scene;

/** The theme and the text size. */
public final class Theme {
    /** The smallest window that holds everything at the usual text size. */
    public static final double LEAST_WIDTH = 900;

    public static final double LEAST_HEIGHT = 560;
    public static final double USUAL_EM = 14;

    /** In per cent of the smallest window, which loses a little to its title bar. */
    private static final double CRAMPED = 93;

    private final Settings settings;
    private final ReadOnlyDoubleWrapper em = new ReadOnlyDoubleWrapper(USUAL_EM);
    private int shownSize = Settings.USUAL_TEXT_SIZE;

    public Theme(Settings settings) {
        this.settings = settings;
        // Before any control exists, or JavaFX would load its own theme first.
        settings.dark.subscribe(dark -> Application.setUserAgentStylesheet(
                address("/atlantafx/base/theme/primer-" + (dark ? "dark" : "light") + ".bss")));
    }

    private static String address(String resource) {
        return requireNonNull(Theme.class.getResource(resource)).toExternalForm();
    }

    public static boolean hasTransparentWindows() {
        return Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW);
    }

    public static List<String> stylesheets() {
        String main = address("garage.css");
        return hasTransparentWindows() ? List.of(main) : List.of(main, address("opaque.css"));
    }

    public void dress(Scene scene) {
        dressPlainly(scene);

        List.of(settings.textSize, scene.widthProperty(), scene.heightProperty())
                .forEach(cause -> cause.subscribe(value -> fit(scene)));
    }

    /** Styles a scene at the usual text size. */
    public static void dressPlainly(Scene scene) {
        scene.getStylesheets().add(sizeSheet(USUAL_EM));
        scene.getStylesheets().addAll(stylesheets());
    }

    /** Text grows no further than the window can hold, and returns to the chosen size when there is room. */
    private void fit(Scene scene) {
        double room = 100 * Math.min(scene.getWidth() / LEAST_WIDTH, scene.getHeight() / LEAST_HEIGHT);
        // Only a screen that cannot hold the smallest window makes the text smaller than usual.
        double smallest = room < CRAMPED ? 0 : Settings.USUAL_TEXT_SIZE;
        int size = Settings.TEXT_SIZES.stream()
                .filter(each -> each <= settings.textSize.get() && each <= Math.max(room, smallest))
                .reduce(Settings.TEXT_SIZES.get(0), Math::max);
        if (size != shownSize) {
            shownSize = size;
            em.set(USUAL_EM * size / 100);
            scene.getStylesheets().set(0, sizeSheet(em.get()));
        }
    }

    /** A stylesheet, unlike a style on the root, also reaches menus and dialogs. */
    private static String sizeSheet(double size) {
        return fontSheet(".root", size);
    }

    /** The address of a stylesheet that gives a part its font, at a size in pixels. */
    public static String fontSheet(String selector, double size) {
        String css = selector + " { -fx-font-family: '" + Fonts.regular(1).getFamily() + "'; -fx-font-size: " + size
                + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(UTF_8));
    }

    /** Says whether the window had room for the change. */
    public boolean shiftTextSize(int by) {
        int before = shownSize;
        int index = Settings.TEXT_SIZES.indexOf(shownSize) + by;
        settings.textSize.set(Settings.TEXT_SIZES.get(Math.max(0, Math.min(index, Settings.TEXT_SIZES.size() - 1))));
        return shownSize != before;
    }

    /** The font size in use, in pixels. */
    public ReadOnlyDoubleProperty emProperty() {
        return em.getReadOnlyProperty();
    }
}
