package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.simulation.Timeline;
import garage.ui.playback.Moment;
import garage.ui.playback.Playback;
import garage.ui.view.ContextMenuKeys;
import garage.ui.view.CountingList;
import garage.ui.view.Fonts;
import garage.ui.view.Theme;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A sortable table of cars or spaces, whose selected row is the window's selection. */
final class NumberTable {
    /** A cell's value as it is known at a step, or {@link #UNKNOWN}. */
    interface Value {
        long at(int step, int number);
    }

    record Column(String title, Value value, LongFunction<String> spelling) {}

    static final long UNKNOWN = -1;

    private static final double PADDING_EMS = 0.9;
    private static final double SORT_ARROW_EMS = 0.9;
    private static final double SCROLL_BAR_EMS = 1;

    private final TableView<Integer> table;
    private final List<Column> columns;
    private final Playback playback;
    private final ReadOnlyIntegerProperty selected;
    private final ObservableValue<Number> em;
    private CountingList rows = new CountingList(0);
    private double[] neededEms = {};
    private @Nullable Timeline shownDay;
    private boolean updating;

    NumberTable(
            TableView<Integer> table,
            List<Column> columns,
            ReadOnlyIntegerProperty selected,
            IntConsumer select,
            Playback playback,
            Theme theme) {
        this.playback = playback;
        this.table = table;
        this.columns = columns;
        this.selected = selected;
        em = theme.emProperty().multiply(SidePanelController.TEXT_SCALE);
        table.setContextMenu(new ContextMenu());
        columns.forEach(this::add);
        ContextMenuKeys.install(table, table.getContextMenu());
        table.getStyleClass().add("scrolls");
        table.setSortPolicy(sorted -> sort());
        table.fixedCellSizeProperty().bind(em.map(size -> Math.round(size.doubleValue() * 2.15)));
        table.getSelectionModel().selectedItemProperty().subscribe((before, number) -> {
            if (number != null && !updating) {
                select.accept(number);
            }
        });
        selected.subscribe((before, now) -> showSelection());
        table.widthProperty().subscribe((before, now) -> shareWidth());
        em.subscribe((before, now) -> shareWidth());
        playback.horizonProperty().subscribe((before, now) -> {
            // Between two whole days it is the rows that change, and show() follows that.
            if ((before.hidesFuture() || now.hidesFuture()) && shownDay == playback.timeline()) {
                sort();
            }
        });
    }

    private void add(Column column) {
        TableColumn<Integer, String> view = new TableColumn<>(column.title());
        view.setReorderable(false);
        view.setCellValueFactory(cell -> {
            long value = column.value().at(playback.horizon().step(), cell.getValue());
            return new ReadOnlyStringWrapper(
                    value == UNKNOWN
                            ? text("future.unknown")
                            : column.spelling().apply(value));
        });
        table.getColumns().add(view);
        // Headers cannot take the focus, so this menu is how the keyboard sorts.
        MenuItem item = new MenuItem(text("table.sort", column.title()));
        item.setOnAction(event -> {
            boolean reverse =
                    table.getSortOrder().contains(view) && view.getSortType() == TableColumn.SortType.ASCENDING;
            view.setSortType(reverse ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
            table.getSortOrder().setAll(List.of(view));
        });
        table.getContextMenu().getItems().add(item);
    }

    /** Enter or a double click on a row. */
    void onOpen(ObjIntConsumer<Node> action) {
        Runnable open = () -> table.lookupAll(".table-row-cell").stream()
                .filter(node -> node instanceof TableRow<?> row && row.isSelected() && row.isVisible())
                .findFirst()
                .ifPresent(row -> action.accept(row, selected.get()));
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open.run();
            }
        });
        table.setRowFactory(view -> {
            TableRow<Integer> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2) {
                    open.run();
                }
            });
            return row;
        });
    }

    void show(int count) {
        shownDay = playback.timeline();
        updating = true;
        rows = new CountingList(count);
        table.getSelectionModel().clearSelection();
        // A table forgets its order when it gets other rows.
        List<TableColumn<Integer, ?>> order = List.copyOf(table.getSortOrder());
        table.setItems(rows);
        table.getSortOrder().setAll(order);
        table.refresh();
        updating = false;
        neededEms = columns.stream().mapToDouble(this::measure).toArray();
        shareWidth();
        showSelection();
    }

    private double measure(Column column) {
        long largest = IntStream.rangeClosed(1, rows.size())
                .mapToLong(number -> column.value().at(playback.timeline().lastStep(), number))
                .max()
                .orElse(0);
        return PADDING_EMS
                + Math.max(
                        Fonts.ems(column.spelling().apply(largest), false),
                        Fonts.ems(column.title(), true) + SORT_ARROW_EMS);
    }

    private void shareWidth() {
        double size = em.getValue().doubleValue();
        double needed = size * (Arrays.stream(neededEms).sum() + SCROLL_BAR_EMS) + 2 * neededEms.length;
        table.setPrefWidth(Math.ceil(needed));
        double spare = Math.max(0, table.getWidth() - needed) / columns.size();
        for (int i = 0; i < neededEms.length; i++) {
            table.getColumns().get(i).setPrefWidth(Math.ceil(neededEms[i] * size + spare));
        }
    }

    private boolean sort() {
        if (table.getSortOrder().isEmpty()) {
            rows.reorder(null);
        } else {
            TableColumn<Integer, ?> view = table.getSortOrder().get(0);
            Value value = columns.get(table.getColumns().indexOf(view)).value();
            int sign = view.getSortType() == TableColumn.SortType.ASCENDING ? 1 : -1;
            rows.reorder(order(
                    rows.size(), number -> sign * value.at(playback.horizon().step(), number)));
        }
        table.refresh();
        // The table puts its own idea of the selection back once this returns.
        Platform.runLater(this::showSelection);
        return true;
    }

    /** The numbers 1 to {@code count} by value, and equals by number. It boxes nothing, for there may be a million. */
    private static int[] order(int count, IntToLongFunction value) {
        long[] sorted =
                IntStream.rangeClosed(1, count).mapToLong(value).sorted().toArray();
        // A value can need all 64 bits, but its rank leaves room for the row's number beside it.
        return IntStream.rangeClosed(1, count)
                .mapToLong(number ->
                        ((long) Arrays.binarySearch(sorted, value.applyAsLong(number)) << Integer.SIZE) | number)
                .sorted()
                .mapToInt(packed -> (int) packed)
                .toArray();
    }

    private void showSelection() {
        int row = rows.indexOf(selected.get());
        if (row != table.getSelectionModel().getSelectedIndex()) {
            updating = true;
            table.getSelectionModel().clearSelection();
            if (row >= 0) {
                table.getSelectionModel().select(row);
                table.scrollTo(Math.max(0, row - 3));
            }
            updating = false;
        }
    }

    /** Which part of the day the figures are for: never just the step that the lot shows. */
    static String scope(Moment now) {
        return text(now.knowsTheWholeDay() ? "table.day" : "table.soFar");
    }
}
