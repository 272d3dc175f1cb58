package garage.ui.transport;

import garage.simulation.Timeline;
import garage.ui.playback.Moment;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.scene.layout.Region;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.Line;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.shape.PathElement;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;

/** Revenue as a line and the queue's length as an area, over the whole day. */
public final class DayChart extends Region {
    /** The line is two pixels wide, so more points would only take longer to paint. */
    private static final double PIXELS_A_POINT = 3;

    private final Path queue = new Path();
    private final Polyline revenue = new Polyline();

    private final Line cursor = new Line();
    private final Line pointer = new Line();
    private @Nullable Timeline timeline;
    private int step;
    private int known;
    private Dimension2D drawnSize = new Dimension2D(0, 0);

    public DayChart() {
        getStyleClass().add("day-chart");
        queue.getStyleClass().add("queue-area");
        revenue.getStyleClass().add("revenue-line");

        cursor.getStyleClass().add("cursor");
        pointer.getStyleClass().add("pointer");
        pointer.visibleProperty().bind(hoverProperty());
        getChildren().setAll(queue, revenue, pointer, cursor);
        getChildren().forEach(child -> child.setManaged(false));
    }

    void show(Moment moment) {
        if (timeline != moment.timeline() || known != moment.horizon().step()) {
            known = moment.horizon().step();
            timeline = moment.timeline();
            drawnSize = new Dimension2D(0, 0);
            requestLayout();
        }
        step = moment.step();
        place(cursor, step);
    }

    void pointAt(int pointed) {
        place(pointer, pointed);
    }

    int stepAt(double x) {
        double share = (x - snappedLeftInset()) / span();
        return Math.min(known, (int) Math.round(Math.max(0, share) * lastStep()));
    }

    private int lastStep() {
        return timeline == null ? 1 : Math.max(1, timeline.lastStep());
    }

    private double span() {
        return Math.max(1, getWidth() - snappedLeftInset() - snappedRightInset());
    }

    private double x(double atStep) {
        return snappedLeftInset() + span() * Math.max(0, Math.min(1, atStep / lastStep()));
    }

    private double y(double share) {
        return getHeight() - 1 - share * (getHeight() - 1 - snappedTopInset());
    }

    private void place(Line line, int atStep) {
        line.setLayoutX(x(atStep));
        line.setStartY(snappedTopInset());
        line.setEndY(getHeight());
    }

    @Override
    protected void layoutChildren() {
        Dimension2D size = new Dimension2D(getWidth(), getHeight());
        if (timeline != null && !size.equals(drawnSize)) {
            drawnSize = size;
            draw(timeline);
            place(cursor, step);
        }
    }

    /** Steps that share a point are drawn as one, at the longest queue among them, so no peak is lost. */
    private void draw(Timeline day) {
        int stride = (int) Math.ceil(PIXELS_A_POINT * day.lastStep() / span());
        // The scales come from what is known, or they would give the rest away.
        double longest = Math.max(1, longestQueue(day, 0, known));
        double most = Math.max(1, day.revenue(known));
        List<PathElement> area = new ArrayList<>(List.of(new MoveTo(x(0), y(0))));
        List<Double> line = new ArrayList<>(List.of(x(0), y(0)));
        for (int from = 1; from <= known; from += stride) {
            int to = Math.min(from + stride - 1, known);
            double top = y(0.8 * longestQueue(day, from, to) / longest);
            area.add(new LineTo(x(from - 0.5), top));
            area.add(new LineTo(x(to + 0.5), top));
            line.add(x(to));
            line.add(y(day.revenue(to) / most));
        }
        area.add(1, new LineTo(x(0.5), y(0)));
        area.add(new LineTo(x(known + 0.5), y(0)));
        area.add(new ClosePath());
        queue.getElements().setAll(known == 0 ? List.of() : area);
        revenue.getPoints().setAll(line);
    }

    private static int longestQueue(Timeline day, int from, int to) {
        int longest = 0;
        for (int each = from; each <= to; each++) {
            longest = Math.max(longest, day.waiting(each));
        }
        return longest;
    }
}
