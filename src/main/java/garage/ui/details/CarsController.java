package garage.ui.details;

import static garage.ui.text.Messages.text;

import garage.simulation.Attendant;
import garage.simulation.Visit;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import garage.ui.playback.Selection;
import garage.ui.text.Figures;
import garage.ui.view.Theme;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;

/** Every car of the day, with jumps to the selected one's moments. */
public final class CarsController implements PageController {
    private final Playback playback;
    private final Player player;
    private final Selection selection;
    private final StoryPopups stories;
    private final Theme theme;

    @FXML
    private Pane page;

    @FXML
    private TextField find;

    @FXML
    private Label notFound;

    @FXML
    private Label scope;

    @FXML
    private TableView<Integer> cars;

    @FXML
    private Button toArrival;

    @FXML
    private Button toParking;

    @FXML
    private Button toDeparture;

    public CarsController(Playback playback, Player player, Selection selection, StoryPopups stories, Theme theme) {
        this.playback = playback;
        this.player = player;
        this.selection = selection;
        this.stories = stories;
        this.theme = theme;
    }

    @FXML
    private void initialize() {
        NumberTable table = new NumberTable(
                cars,
                List.of(
                        new NumberTable.Column(text("column.car"), (step, car) -> car, Long::toString),
                        new NumberTable.Column(
                                text("column.weight"),
                                (step, car) -> playback.timeline().day().weight(car),
                                Figures::number),
                        new NumberTable.Column(text("column.space"), onceParked(Visit::space), Long::toString),
                        new NumberTable.Column(text("column.fee"), onceParked(Visit::fee), Figures::money),
                        new NumberTable.Column(
                                text("column.waited"), onceParked(Visit::eventsWaited), Figures::number)),
                selection.carProperty(),
                selection::selectCar,
                playback,
                theme);
        scope.textProperty().bind(playback.momentProperty().map(NumberTable::scope));
        table.onOpen((row, car) -> stories.tellOfCar(car, row));
        playback.timelineProperty().subscribe(timeline -> {
            find.clear();
            table.show(timeline.day().cars());
        });
        page.prefWidthProperty().bind(cars.prefWidthProperty());
        jump(toArrival, Visit::arrival);
        jump(toParking, Visit::parking);
        jump(toDeparture, Visit::departure);
        notFound.managedProperty().bind(notFound.textProperty().isNotEmpty());
        find.textProperty().subscribe((before, typed) -> find(typed));
    }

    private NumberTable.Value onceParked(ToLongFunction<Visit> fact) {
        return (step, car) -> visit(car).parking() <= step ? fact.applyAsLong(visit(car)) : NumberTable.UNKNOWN;
    }

    private Visit visit(int car) {
        return playback.timeline().visit(car);
    }

    private void find(String typed) {
        long car = Figures.parse(typed).orElse(0);
        int count = playback.timeline().day().cars();
        boolean exists = car >= 1 && car <= count;
        notFound.setText(exists || typed.isBlank() ? "" : text("cars.notFound", count));
        if (exists) {
            selection.selectCar((int) car);
        }
    }

    @FXML
    private void goToTable() {
        find(find.getText());
        cars.requestFocus();
    }

    /** A jump is offered only to a moment that may be shown. */
    private void jump(Button button, ToIntFunction<Visit> moment) {
        ReadOnlyIntegerProperty car = selection.carProperty();
        button.setOnAction(event -> player.seek(moment.applyAsInt(visit(car.get()))));
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> car.get() == Attendant.NONE
                                || car.get() > playback.timeline().day().cars()
                                || !playback.horizon().covers(moment.applyAsInt(visit(car.get()))),
                        car,
                        playback.momentProperty()));
    }

    @Override
    public void takeFocus() {
        find.requestFocus();
    }
}
