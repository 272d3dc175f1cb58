package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.ui.document.OpenDocument;
import garage.ui.document.ParsedDocument;
import garage.ui.view.CountingList;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** The choice of day, for an input that has several. */
public final class DayChoiceController {
    private final OpenDocument openDocument;
    private final ObservableValue<Boolean> presenting;

    @FXML
    private ComboBox<Integer> days;

    private boolean following;

    public DayChoiceController(OpenDocument openDocument, ObservableValue<Boolean> presenting) {
        this.presenting = presenting;
        this.openDocument = openDocument;
    }

    @FXML
    private void initialize() {
        // Without this the control would measure every one of up to a million rows.
        days.getProperties().put("comboBoxRowsToMeasureWidth", 100);
        days.managedProperty().bind(days.visibleProperty());
        days.visibleProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> openDocument.state().shown().input().days().size() > 1
                                && !openDocument.practiceDayProperty().get()
                                && !presenting.getValue(),
                        openDocument.stateProperty(),
                        openDocument.practiceDayProperty(),
                        presenting));
        days.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Integer day) {
                return day == null
                        ? ""
                        : text("day.choice", day, days.getItems().size());
            }

            @Override
            public Integer fromString(String text) {
                throw new UnsupportedOperationException("the choice of day is not editable");
            }
        });
        openDocument.stateProperty().subscribe(state -> follow(state.shown()));
        days.valueProperty().subscribe((before, day) -> {
            if (day != null && !following) {
                openDocument.chooseDay(day);
            }
        });
    }

    private void follow(ParsedDocument contents) {
        int count = contents.input().days().size();
        following = true;
        if (days.getItems().size() != count) {
            days.setValue(null);
            days.setItems(new CountingList(count));
        }
        days.setValue(contents.day());
        following = false;
    }
}
