package garage.ui.shell;

import garage.system.OperatingSystem;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/**
 * Full screen with little but the lot in it, which only Garage's own command starts. A full screen that the system gives, as a
 * Mac's green button does, is just a large window.
 */
public final class Presenting {
    private final Stage stage;
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();

    public Presenting(Stage stage) {
        this.stage = stage;
        stage.setFullScreenExitHint("");
        stage.fullScreenProperty().subscribe(full -> active.set(full && isActive()));
        if (OperatingSystem.LINUX.isCurrent()) {
            followTheWindowManager();
        }
    }

    /** JavaFX does not hear that a window manager has ended full screen, but the window then shrinks and stays small. */
    private void followTheWindowManager() {
        PauseTransition settled = new PauseTransition(Duration.millis(500));
        settled.setOnFinished(event -> {
            if (isActive() && !fillsAScreen()) {
                stage.setFullScreen(false);
            }
        });
        stage.sceneProperty().flatMap(Scene::heightProperty).orElse(0).subscribe((before, now) -> {
            if (isActive() && now.doubleValue() < before.doubleValue()) {
                settled.playFromStart();
            }
        });
    }

    private boolean fillsAScreen() {
        // A scaled screen's size is rounded.
        return Screen.getScreensForRectangle(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight()).stream()
                .anyMatch(screen ->
                        stage.getScene().getHeight() >= screen.getBounds().getHeight() - 2);
    }

    void toggle() {
        boolean starts = !isActive();
        active.set(starts);
        stage.setFullScreen(starts);
    }

    public boolean isActive() {
        return active.get();
    }

    public ReadOnlyBooleanProperty activeProperty() {
        return active.getReadOnlyProperty();
    }
}
