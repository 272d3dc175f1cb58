package garage.ui.dialogs;

import static garage.ui.text.Messages.text;

import garage.ui.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** A small dialog of labelled fields that will not close on a value it cannot use. */
public final class Form {
    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ButtonType accept;
    private final GridPane grid = new GridPane();
    private final Label problem = new Label();
    private final List<Supplier<Optional<String>>> rules = new ArrayList<>();

    public Form(Window owner, String title, String action) {
        accept = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        dialog.initOwner(owner);
        dialog.setTitle(title);
        dialog.getDialogPane().getButtonTypes().setAll(accept, ButtonType.CANCEL);
        ColumnConstraints captions = new ColumnConstraints();
        captions.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints fields = new ColumnConstraints();
        fields.setHgrow(Priority.ALWAYS);
        grid.getColumnConstraints().setAll(captions, fields);
        grid.getStyleClass().add("fields");
        problem.getStyleClass().add("problem");
        VBox content = new VBox(grid, problem);
        content.getStyleClass().add("form");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane()
                .lookupButton(accept)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> rules.stream()
                                .flatMap(rule -> rule.get().stream())
                                .findFirst()
                                .ifPresent(reason -> {
                                    problem.setText(reason);
                                    event.consume();
                                }));
    }

    public void add(String caption, Control field, Node... beside) {
        Label label = new Label(caption);
        label.setLabelFor(field);
        field.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = new HBox(field);
        row.getChildren().addAll(beside);
        row.getStyleClass().add("row");
        if (grid.getRowCount() == 0) {
            dialog.setOnShown(event -> Platform.runLater(field::requestFocus));
        }
        grid.addRow(grid.getRowCount(), label, row);
    }

    /** A whole number within bounds, to be read once the form is accepted. */
    public LongSupplier number(String caption, long initial, long least, long most) {
        TextField field = new TextField(Long.toString(initial));
        add(caption, field);
        require(
                () -> parse(field.getText()).stream().anyMatch(value -> value >= least && value <= most),
                text("form.range", caption, Figures.number(least), Figures.number(most)));
        return () -> parse(field.getText()).orElseThrow();
    }

    /** Reads a number as the window itself writes it, with or without commas. */
    public static OptionalLong parse(String typed) {
        try {
            return OptionalLong.of(Long.parseLong(typed.strip().replace(",", "")));
        } catch (NumberFormatException e) {
            return OptionalLong.empty();
        }
    }

    public void explain(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("explanation");
        label.setMinHeight(Region.USE_PREF_SIZE);
        grid.add(label, 0, grid.getRowCount(), 2, 1);
    }

    /** Rules are tried in the order given, so a later one may rely on an earlier one. */
    public void require(BooleanSupplier holds, String otherwise) {
        rules.add(() -> holds.getAsBoolean() ? Optional.empty() : Optional.of(otherwise));
    }

    public void show(Runnable accepted) {
        dialog.showAndWait().filter(accept::equals).ifPresent(button -> accepted.run());
    }
}
