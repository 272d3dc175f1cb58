package garage.ui.details;

import garage.simulation.Timeline;
import garage.ui.playback.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import javafx.geometry.Orientation;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;

/**
 * A screenful of rows that show whichever events the scroll bar is at.
 *
 * <p>The libraries' lists are too slow for a seek on every frame. {@code ListView} walks all rows at each scroll: with two
 * million, its median seek took 60 ms, against 0.3 ms here. Flowless takes every row out of the scene and styles it again.
 */
final class EventList extends Region {
    private static final double LEAST_THUMB_SHARE = 0.05;

    final EventRow.Sizes sizes;

    private final IntConsumer seek;
    private final ScrollBar bar = new ScrollBar();
    private final List<EventRow> rows = new ArrayList<>();
    private Timeline timeline;
    private int current;
    private Horizon horizon = new Horizon(0, true);

    EventList(Timeline timeline, EventRow.Sizes sizes, IntConsumer seek) {
        this.timeline = timeline;
        this.sizes = sizes;
        this.seek = seek;
        bar.setOrientation(Orientation.VERTICAL);
        bar.valueProperty().subscribe((before, now) -> fill());
        getChildren().add(bar);
        setMinSize(0, 0);
        setPrefSize(sizes.width(), 0);
        setOnScroll(event -> scrollTo(bar.getValue() - 2 * event.getDeltaY() / sizes.height()));
        heightProperty().subscribe((before, now) -> fitRows());
    }

    /** Keeps the rows, since each event that is typed makes another day. */
    void show(Timeline day) {
        timeline = day;
        fitRows();
        requestLayout();
    }

    int rowCount() {
        return rows.size();
    }

    /** Scrolls only when the step's row is out of view, so a click never moves the list under the pointer. */
    void follow(int step, Horizon known) {
        horizon = known;
        current = step;
        int row = Math.max(1, step) - 1;
        if (row < first() || row >= first() + rows.size()) {
            scrollTo(row - Math.floor(rows.size() / 3.0));
        }
        fill();
    }

    private int first() {
        return (int) Math.round(bar.getValue());
    }

    private void scrollTo(double row) {
        bar.setValue(Math.max(0, Math.min(row, bar.getMax())));
    }

    private void fitRows() {
        int count = Math.min(timeline.lastStep(), Math.max(1, (int) (getHeight() / sizes.height())));
        while (rows.size() > count) {
            getChildren().remove(rows.remove(rows.size() - 1));
        }
        while (rows.size() < count) {
            EventRow row = new EventRow(sizes, seek);
            rows.add(row);
            getChildren().add(row);
            row.applyCss();
        }
        bar.setMax(timeline.lastStep() - count);
        bar.setBlockIncrement(count);
        bar.setVisibleAmount(
                bar.getMax() * Math.max(LEAST_THUMB_SHARE, (double) count / Math.max(1, timeline.lastStep())));
        bar.setVisible(count < timeline.lastStep());
        scrollTo(bar.getValue());
        follow(current, horizon);
    }

    private void fill() {
        for (int i = 0; i < rows.size(); i++) {
            int step = Math.min(first() + i + 1, timeline.lastStep());
            rows.get(i).show(timeline, step, current, horizon.covers(step));
        }
    }

    @Override
    protected void layoutChildren() {
        double barWidth = bar.isVisible() ? bar.prefWidth(-1) : 0;
        // A list that scrolls shares out the spare height, so that no row is cut and none is left blank.
        double pitch = bar.isVisible() && !rows.isEmpty() ? getHeight() / rows.size() : sizes.height();
        bar.resizeRelocate(getWidth() - barWidth, 0, barWidth, getHeight());
        for (int i = 0; i < rows.size(); i++) {
            rows.get(i).resizeRelocate(0, snapPositionY(i * pitch), getWidth() - barWidth, snapSizeY(pitch));
        }
    }
}
