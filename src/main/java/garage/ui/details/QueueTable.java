package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.ui.playback.CarQueue;
import garage.ui.text.Figures;
import garage.ui.view.CountingList;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Every car that waits at one step. Its rows are places, so a million cost no more than ten. */
final class QueueTable extends TableView<Integer> {
    private static final int MOST_ROWS_IN_VIEW = 9;
    private static final double ROW_EMS = 2;
    private static final double COLUMN_EMS = 7;

    /** {@code choose} hears the car that is clicked, or that Enter is pressed on. */
    QueueTable(CarQueue queue, double em, IntConsumer choose) {
        super(new CountingList(queue.length()));
        add(text("column.place"), Figures::number, em);
        add(text("column.car"), place -> Integer.toString(queue.car(place)), em);
        add(
                text("column.weight"),
                place -> text("unit.kg", Figures.number(queue.timeline().day().weight(queue.car(place)))),
                em);
        getStyleClass().add("queue-list");
        setAccessibleText(text("lot.queue"));
        setFixedCellSize(Math.rint(ROW_EMS * em));
        setPrefSize(
                (3 * COLUMN_EMS + 1.5) * em,
                getFixedCellSize() * Math.min(queue.length(), MOST_ROWS_IN_VIEW) + 2.4 * em);
        getSelectionModel().selectFirst();
        setRowFactory(table -> {
            TableRow<Integer> row = new TableRow<>();
            row.setOnMouseClicked(event -> {
                if (!row.isEmpty()) {
                    choose.accept(queue.car(row.getItem()));
                }
            });
            return row;
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                event.consume();
                choose.accept(queue.car(Math.max(0, getFocusModel().getFocusedIndex()) + 1));
            }
        });
    }

    private void add(String title, IntFunction<String> ofPlace, double em) {
        TableColumn<Integer, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(ofPlace.apply(cell.getValue())));
        column.setSortable(false);
        column.setReorderable(false);
        column.setResizable(false);
        column.setPrefWidth(COLUMN_EMS * em);
        getColumns().add(column);
    }
}
