package garage.ui.settings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;

/** A window's outer bounds, title bar included, in JavaFX's pixels. */
public record WindowPlace(Rectangle2D bounds, boolean maximized) {
    private static final double USUAL_WIDTH = 1280;
    private static final double USUAL_HEIGHT = 830;

    /** For a first start: in the middle of the screen, a little above the centre. */
    public static WindowPlace usual(Rectangle2D screen) {
        return new WindowPlace(
                new Rectangle2D(
                        screen.getMinX() + (screen.getWidth() - USUAL_WIDTH) / 2,
                        screen.getMinY() + (screen.getHeight() - USUAL_HEIGHT) / 3,
                        USUAL_WIDTH,
                        USUAL_HEIGHT),
                false);
    }

    /** The usable area that holds most of the window, or the first if none holds any. */
    public Rectangle2D screenAmong(List<Rectangle2D> screens) {
        return screens.stream().max(Comparator.comparingDouble(this::overlap)).orElseThrow();
    }

    private double overlap(Rectangle2D screen) {
        double across = Math.min(bounds.getMaxX(), screen.getMaxX()) - Math.max(bounds.getMinX(), screen.getMinX());
        double down = Math.min(bounds.getMaxY(), screen.getMaxY()) - Math.max(bounds.getMinY(), screen.getMinY());
        return Math.max(0, across) * Math.max(0, down);
    }

    public WindowPlace atLeast(double width, double height) {
        return new WindowPlace(
                new Rectangle2D(
                        bounds.getMinX(),
                        bounds.getMinY(),
                        Math.max(width, bounds.getWidth()),
                        Math.max(height, bounds.getHeight())),
                maximized);
    }

    /** Shrunk and moved no more than it takes to lie wholly inside an area. */
    public WindowPlace within(Rectangle2D area) {
        double width = Math.min(bounds.getWidth(), area.getWidth());
        double height = Math.min(bounds.getHeight(), area.getHeight());
        return new WindowPlace(
                new Rectangle2D(
                        Math.max(area.getMinX(), Math.min(bounds.getMinX(), area.getMaxX() - width)),
                        Math.max(area.getMinY(), Math.min(bounds.getMinY(), area.getMaxY() - height)),
                        width,
                        height),
                maximized);
    }

    static WindowPlace parse(String stored) {
        String[] words = stored.split(" ", -1);
        if (words.length != 5) {
            throw new IllegalArgumentException(stored);
        }
        int[] numbers = Arrays.stream(words, 0, 4).mapToInt(Integer::parseInt).toArray();
        return new WindowPlace(
                new Rectangle2D(numbers[0], numbers[1], numbers[2], numbers[3]), words[4].equals("maximized"));
    }

    String format() {
        return (int) bounds.getMinX() + " " + (int) bounds.getMinY() + " " + (int) bounds.getWidth() + " "
                + (int) bounds.getHeight() + (maximized ? " maximized" : " normal");
    }
}
