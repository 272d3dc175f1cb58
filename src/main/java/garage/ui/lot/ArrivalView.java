package garage.ui.lot;

import static garage.ui.text.Messages.text;

import garage.ui.view.Fonts;
import javafx.scene.Group;
import javafx.scene.text.Text;

/** The car that practice asks about. It stands outside the queue's box, since it may never join the queue. */
final class ArrivalView extends Group {
    private final CarView car;
    private final Text words = new Text(text("lot.arrives"));

    ArrivalView(LotLayout layout) {
        QueuePlan plan = layout.queue();
        car = new CarView(layout.waitingCar(), CarView.LEFT);
        car.getStyleClass().add("arriving");
        car.setLayoutX((plan.width() + plan.room()) / 2);
        car.setLayoutY(plan.rowHeight() - plan.breadth() * 0.51);
        words.setFont(Fonts.regular(plan.textSize()));
        words.setX(car.getLayoutX() - words.getLayoutBounds().getWidth() / 2);
        words.setY(plan.rowHeight() - plan.breadth() - plan.textSize() * 0.3);
        words.getStyleClass().add("sign");
        words.visibleProperty().bind(car.visibleProperty());
        getChildren().addAll(words, car);
        setManaged(false);
        setLayoutX(layout.box().getMinX());
        setLayoutY(layout.box().getMinY());
    }

    CarView car() {
        return car;
    }
}
