package garage.ui.export;

import garage.simulation.Timeline;
import garage.ui.lot.LotView;
import garage.ui.playback.Comparison;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.playback.Selection;
import garage.ui.summary.SummaryController;
import garage.ui.view.Theme;
import garage.ui.view.Views;
import java.awt.image.BufferedImage;
import java.util.Optional;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Group;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.Label;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;

/** The figures, the sentence and the lot of one day in a scene of their own. Use it on the UI thread. */
final class OffscreenRenderer {
    private static final double WIDTH = 1120;
    private static final double HEIGHT = 630;

    private final Playback playback;
    private final Scene scene;

    OffscreenRenderer(Timeline timeline, Optional<Comparison> shown) {
        ObservableValue<Optional<Comparison>> comparison = new SimpleObjectProperty<>(shown);
        playback = new Playback(timeline);
        Parent summary = new Views()
                .with(SummaryController.class, () -> new SummaryController(playback, comparison))
                .load("summary/summary");
        LotView lot =
                new LotView(playback, new Selection(playback), comparison, new SimpleDoubleProperty(Theme.USUAL_EM));
        VBox.setVgrow(lot, Priority.ALWAYS);
        Label position = new Label();
        position.textProperty().bind(playback.momentProperty().map(now -> Narration.position(timeline, now.step())));
        position.getStyleClass().add("heading");
        VBox root = new VBox(summary, lot, position);
        root.getStyleClass().add("day");
        root.setPrefSize(WIDTH, HEIGHT);
        scene = new Scene(new Group(root));
        Theme.dressPlainly(scene);
        // A picture cannot scroll, so it grows until every space is in it.
        for (layOut(); lot.hiddenHeight() > 0; layOut()) {
            root.setPrefHeight(root.getPrefHeight() + Math.ceil(lot.hiddenHeight()));
        }
    }

    private void layOut() {
        scene.getRoot().applyCss();
        scene.getRoot().layout();
    }

    BufferedImage paint(int step, double scale) {
        playback.seek(step);
        layOut();
        SnapshotParameters parameters = new SnapshotParameters();
        parameters.setTransform(Transform.scale(scale, scale));
        return PictureExports.toAwt(scene.getRoot().snapshot(parameters, null));
    }
}
