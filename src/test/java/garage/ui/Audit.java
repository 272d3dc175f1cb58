package garage.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.PixelReader;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;

/** Looks over a scene for text that is cut short, overlaps, leaves its place or is too faint. */
final class Audit {
    private static final double LEAST_CONTRAST = 4.5;

    private Audit() {}

    static <T> Stream<T> visible(Node node, Class<T> type) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        Stream<T> below = node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(child -> visible(child, type))
                : Stream.empty();
        return type.isInstance(node) ? Stream.concat(Stream.of(type.cast(node)), below) : below;
    }

    static List<String> layout(Scene scene) {
        List<String> errors = new ArrayList<>();
        visible(scene.getRoot(), Text.class)
                .filter(shown -> shown.getParent() instanceof Labeled label
                        && label.getText() != null
                        && !shown.getText().equals(label.getText().replace("_", "")))
                .forEach(shown -> errors.add("cut short: " + shown.getText()));
        visible(scene.getRoot(), ButtonBase.class)
                .filter(button -> !holds(scene.getRoot().getLayoutBounds(), bounds(button)))
                .forEach(button -> errors.add("outside the window: " + button.getText()));
        visible(scene.getRoot(), ScrollBar.class)
                .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL)
                .forEach(
                        bar -> errors.add("scrolls sideways: " + bar.getParent().getParent()));
        for (Node place : visible(scene.getRoot(), Parent.class)
                .filter(node -> node.getStyleClass().contains("space")
                        || node.getStyleClass().contains("queue"))
                .toList()) {
            List<Node> parts = ((Parent) place)
                    .getChildrenUnmodifiable().stream()
                            .filter(part -> part.isVisible()
                                    && !part.getStyleClass().contains("lane")
                                    && !(part instanceof Text words
                                            && words.getText().isEmpty()))
                            .toList();
            for (Node part : parts) {
                if (!holds(bounds(place), bounds(part)) || touchesAny(part, parts)) {
                    errors.add("out of place: " + part);
                }
            }
        }
        for (Node summary : scene.getRoot().lookupAll(".summary")) {
            List<Text> words = visible(summary, Text.class)
                    .filter(each -> !each.getText().isEmpty())
                    .toList();
            words.stream()
                    .filter(each -> !holds(bounds(summary.getParent()), bounds(each))
                            || !holds(bounds(summary), bounds(each))
                            || words.stream()
                                    .anyMatch(other ->
                                            other != each && bounds(other).intersects(bounds(each))))
                    .forEach(each -> errors.add("out of place: " + each.getText()));
        }
        for (Node body : scene.getRoot().lookupAll(".body")) {
            visible(body.getParent().getParent(), Text.class)
                    .filter(words -> !words.getText().isEmpty() && !holds(bounds(body), bounds(words)))
                    .forEach(words -> errors.add("off its car: " + words.getText()));
        }
        scene.getRoot().lookupAll(".lot").forEach(lot -> auditAisles(lot, errors));
        return errors.stream().distinct().limit(5).toList();
    }

    /** What stands outside the spaces keeps clear of them and of each other. A program's sign may reach into its space. */
    private static void auditAisles(Node lot, List<String> errors) {
        Node ground = lot.lookup(".viewport");
        List<Node> inAisles = parts(ground, "sign", "leaving");
        List<Node> boards = parts(ground, "wrong-charge-board");
        List<Node> obstacles = Stream.of(inAisles, boards, parts(ground, "space"))
                .flatMap(List::stream)
                .toList();
        inAisles.stream()
                .filter(part -> touchesAny(part, obstacles))
                .forEach(part -> errors.add("in the way: " + part));
        parts(ground, "hint").stream()
                .filter(hint -> touchesAny(hint, boards))
                .forEach(hint -> errors.add("under a sign: " + hint));
        Stream.concat(inAisles.stream(), boards.stream())
                .filter(part -> bounds(part).getMinX() < bounds(lot).getMinX()
                        || bounds(part).getMaxX() > bounds(lot).getMaxX())
                .forEach(part -> errors.add("outside the lot: " + part));
    }

    private static List<Node> parts(Node root, String... styleClasses) {
        return visible(root, Node.class)
                .filter(node -> Stream.of(styleClasses).anyMatch(node.getStyleClass()::contains)
                        && !(node instanceof Text words && words.getText().isEmpty()))
                .toList();
    }

    private static boolean touchesAny(Node part, List<Node> others) {
        return others.stream().anyMatch(other -> other != part && bounds(other).intersects(bounds(part)));
    }

    /** A text's box has room above and below its letters, which may be shared. */
    private static Bounds bounds(Node node) {
        Bounds box = node.localToScene(node.getLayoutBounds());
        double slack = node instanceof Text words ? words.getFont().getSize() * 0.2 : 0;
        return new BoundingBox(box.getMinX(), box.getMinY() + slack, box.getWidth(), box.getHeight() - 2 * slack);
    }

    private static boolean holds(Bounds outer, Bounds inner) {
        return outer.contains(inner.getMinX() + 0.5, inner.getMinY() + 0.5)
                && outer.contains(inner.getMaxX() - 0.5, inner.getMaxY() - 0.5);
    }

    /** Compares each text's colour with the pixel behind its middle, in a picture taken with all text hidden. */
    static List<String> contrast(Scene scene) {
        Bounds window = scene.getRoot().getLayoutBounds();
        List<Text> texts = visible(scene.getRoot(), Text.class)
                .filter(words -> !words.getText().isBlank()
                        && !words.isDisabled()
                        && holds(window, bounds(words))
                        && !isScrolledAway(words))
                .toList();
        List<Double> opacities = texts.stream().map(Text::getOpacity).toList();
        texts.forEach(words -> words.setOpacity(0));
        PixelReader behind = scene.snapshot(null).getPixelReader();
        IntStream.range(0, texts.size()).forEach(index -> texts.get(index).setOpacity(opacities.get(index)));
        List<String> errors = new ArrayList<>();
        for (Text words : texts) {
            Color ground = behind.getColor(
                    (int) bounds(words).getCenterX(), (int) bounds(words).getCenterY());
            double front = luminance(ground.interpolate((Color) words.getFill(), opacity(words)));
            double back = luminance(ground);
            double ratio = (Math.max(front, back) + 0.05) / (Math.min(front, back) + 0.05);
            if (ratio < LEAST_CONTRAST) {
                errors.add(String.format(Locale.ROOT, "%.2f: %s", ratio, words.getText()));
            }
        }
        return errors;
    }

    /** A node is as faint as its own and all its parents' opacities make it. */
    static double opacity(Node node) {
        return node == null ? 1 : node.getOpacity() * opacity(node.getParent());
    }

    static boolean isScrolledAway(Node node) {
        return Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .anyMatch(parent -> parent.getClip() != null && !holds(bounds(parent), bounds(node)));
    }

    private static double luminance(Color color) {
        DoubleUnaryOperator linear = part -> part <= 0.04045 ? part / 12.92 : Math.pow((part + 0.055) / 1.055, 2.4);
        return 0.2126 * linear.applyAsDouble(color.getRed())
                + 0.7152 * linear.applyAsDouble(color.getGreen())
                + 0.0722 * linear.applyAsDouble(color.getBlue());
    }
}
