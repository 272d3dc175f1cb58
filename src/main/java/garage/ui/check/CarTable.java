package garage.ui.check;

import static garage.ui.text.Messages.text;

import garage.check.Report;
import garage.check.trial.Charges;
import garage.simulation.Timeline;
import garage.simulation.Visit;
import garage.ui.text.Figures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** What each car pays by the rules, beside what the program charged it. A row is a button that goes to the car's event. */
final class CarTable extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");
    /** A larger day shows only the cars that differ. */
    private static final int MOST_CARS = 12;

    CarTable(Report.Failure failure, IntConsumer goTo, ObservableValue<Integer> currentStep) {
        getStyleClass().add("car-table");
        Optional<Charges> charges = failure.charges();
        if (charges.isEmpty() && failure.smallest().failingDay().cars() > MOST_CARS) {
            return;
        }
        Timeline rules = new Timeline(failure.smallest().failingDay());
        Map<Integer, Node> rowsByStep = new HashMap<>();
        for (int car = 1; car <= rules.day().cars(); car++) {
            Visit visit = rules.visit(car);
            boolean differs = charges.filter(known -> known.differ(visit.car())).isPresent();
            if (differs || rules.day().cars() <= MOST_CARS) {
                Button row = row(
                        visit, charges.map(known -> charged(known, visit.car())).orElse(text("check.unknown")));
                row.pseudoClassStateChanged(DIFFERS, differs);
                row.setOnAction(event -> goTo.accept(visit.parking()));
                rowsByStep.put(visit.parking(), row);
                getChildren().add(row);
            }
        }
        if (!rowsByStep.isEmpty()) {
            Node header = cells(text("column.car"), text("check.byRules"), text("check.byProgram"));
            header.getStyleClass().add("header");
            getChildren().add(0, header);
        }
        currentStep
                .when(InWindow.of(this))
                .subscribe(step -> rowsByStep.forEach(
                        (parking, row) -> row.pseudoClassStateChanged(CURRENT, parking.equals(step))));
    }

    private static Button row(Visit visit, String charged) {
        String byRules = text("check.fee", visit.space(), Figures.money(visit.fee()));
        Button row = new Button("", cells(Integer.toString(visit.car()), byRules, charged));
        row.getStyleClass().setAll("car-row");
        row.setMaxWidth(Double.MAX_VALUE);
        row.setAccessibleText(text("check.row.spoken", visit.car(), byRules, charged));
        return row;
    }

    private static String charged(Charges charges, int car) {
        if (!charges.differ(car)) {
            return text("check.same");
        }
        String fees = charges.times(car).entrySet().stream()
                .map(space -> text(
                                "check.fee",
                                space.getKey(),
                                Figures.money(charges.rules().day().fee(car, space.getKey())))
                        + (space.getValue() > 1 ? text("check.times", space.getValue()) : ""))
                .collect(Collectors.joining("\n+ "));
        return text("check.bad", fees.isEmpty() ? text("check.notCharged") : fees);
    }

    private static Node cells(String car, String byRules, String byProgram) {
        HBox cells = new HBox();
        for (Map.Entry<String, String> cell : List.of(
                Map.entry("car-cell", car), Map.entry("rules-cell", byRules), Map.entry("program-cell", byProgram))) {
            Label label = new Label(cell.getValue());
            label.getStyleClass().add(cell.getKey());
            cells.getChildren().add(label);
        }
        return cells;
    }
}
