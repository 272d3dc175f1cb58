package garage.ui;

import garage.input.Sample;
import garage.simulation.Timeline;
import garage.ui.lot.LotView;
import garage.ui.playback.Playback;
import garage.ui.playback.Selection;
import garage.ui.view.Theme;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Text;

/** The queue as someone who looks at a lot would read it. */
record DrawnQueue(Node lot) {
    private static final Pattern LEFT_OUT = Pattern.compile("\\+([\\d,]+)\\smore");

    /** Along the lane: the first row from the barrier to the right, the second back to the left, and so on. */
    private Stream<Text> alongTheLane(Predicate<Text> wanted) {
        TreeMap<Long, List<Text>> rows = texts().filter(wanted)
                .collect(Collectors.groupingBy(
                        words -> Math.round(bounds(words).getCenterY()), TreeMap::new, Collectors.toList()));
        return rows.entrySet().stream().flatMap(row -> {
            int direction = rows.headMap(row.getKey()).size() % 2 == 0 ? 1 : -1;
            return row.getValue().stream()
                    .sorted(Comparator.comparingDouble(
                            words -> direction * bounds(words).getCenterX()));
        });
    }

    List<Integer> cars() {
        return alongTheLane(words -> words.getText().matches("\\d+"))
                .map(words -> Integer.valueOf(words.getText()))
                .toList();
    }

    List<String> places() {
        return alongTheLane(words -> words.getText().startsWith("place"))
                .map(Text::getText)
                .toList();
    }

    long weights() {
        return texts().filter(words -> words.getText().endsWith("kg")).count();
    }

    int leftOut() {
        return texts().flatMap(words -> LEFT_OUT.matcher(words.getText()).results())
                .mapToInt(count -> Integer.parseInt(count.group(1).replace(",", "")))
                .sum();
    }

    /** Why the lot had room for more cars, if it had. Its measures are generous, and are not the plan's own. */
    Optional<String> spareRoom(int spaces, double em) {
        List<Bounds> cars = bodies(".queue");
        Bounds car = cars.get(0);
        Bounds box = bounds(lot.lookup(".queue"));
        long rows = cars.stream()
                .map(each -> Math.round(each.getCenterY()))
                .distinct()
                .count();
        double rowHeight = box.getHeight() / rows;
        if (car.getHeight() > smallestAllowed(em) + 0.5) {
            return Optional.of("the waiting cars could be smaller");
        }
        // The barrier and its name take up to two cars' room.
        if (cars.size() + 1 < rows * (int) (box.getWidth() / (1.15 * car.getWidth()) - 2)) {
            return Optional.of("a row has room");
        }
        int columns = (int) ((bounds(lot).getWidth() - 60) / Math.max(72, 1.25 * car.getWidth()));
        double bayHeight = Math.max(56, 2 * car.getHeight());
        double needed = Math.ceil((double) spaces / columns) * bayHeight * 1.25 + 30;
        return needed + box.getHeight() + rowHeight < bounds(lot).getHeight()
                ? Optional.of("the spaces could give up a row")
                : Optional.empty();
    }

    /** The breadth of a waiting car on the contest's largest day, in a lot of this size. */
    private double smallestAllowed(double em) {
        Playback playback = new Playback(new Timeline(Sample.LARGEST_SIZE.day()));
        playback.seek(playback.timeline().longestQueueStep());
        LotView other = new LotView(
                playback,
                new Selection(playback),
                new SimpleObjectProperty<>(Optional.empty()),
                new SimpleDoubleProperty(em));
        Theme.dressPlainly(new Scene(other, bounds(lot).getWidth(), bounds(lot).getHeight()));
        other.applyCss();
        other.layout();
        return new DrawnQueue(other).bodies(".queue").get(0).getHeight();
    }

    private List<Bounds> bodies(String place) {
        return Audit.visible(lot.lookup(place), Rectangle.class)
                .filter(part -> part.getStyleClass().contains("body"))
                .map(body ->
                        body.localToScene(new BoundingBox(body.getX(), body.getY(), body.getWidth(), body.getHeight())))
                .toList();
    }

    private Stream<Text> texts() {
        return Audit.visible(lot.lookup(".queue"), Text.class);
    }

    private static Bounds bounds(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }
}
