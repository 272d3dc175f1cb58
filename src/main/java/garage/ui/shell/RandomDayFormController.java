package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.simulation.Limits;
import garage.ui.dialogs.FormController;
import garage.ui.dialogs.NumberField;
import garage.ui.document.DocumentLoader;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;

/** Asks what kind of day to make. */
public final class RandomDayFormController implements FormController {
    private final DocumentLoader loader;

    @FXML
    private NumberField spaces;

    @FXML
    private NumberField cars;

    @FXML
    private ChoiceBox<String> pattern;

    @FXML
    private NumberField seed;

    public RandomDayFormController(DocumentLoader loader) {
        this.loader = loader;
    }

    @FXML
    private void initialize() {
        spaces.offer(12, 1, Limits.GARAGE.spaces());
        cars.offer(40, 1, Limits.GARAGE.cars());
        for (Traffic traffic : Traffic.values()) {
            pattern.getItems().add(text("pattern." + traffic.label()));
        }
        pattern.getSelectionModel().selectFirst();
        seed.offer(DayGenerator.freshSeed(), 0, Long.MAX_VALUE);
    }

    @Override
    public String title() {
        return text("random.title");
    }

    @Override
    public String action() {
        return text("random.action");
    }

    @Override
    public Node firstField() {
        return spaces;
    }

    @Override
    public Optional<String> problem() {
        return NumberField.firstProblem(spaces, cars, seed);
    }

    @Override
    public void accept() {
        Traffic traffic = Traffic.values()[pattern.getSelectionModel().getSelectedIndex()];
        loader.openRandom((int) spaces.value(), (int) cars.value(), traffic, seed.value());
    }
}
