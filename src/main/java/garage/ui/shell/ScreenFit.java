package garage.ui.shell;

import garage.system.OperatingSystem;
import garage.ui.settings.Settings;
import garage.ui.settings.WindowPlace;
import garage.ui.view.Theme;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens the window where it was last time, and keeps it inside the usable area when the screens change. */
public final class ScreenFit {
    private final Stage stage;
    private Rectangle2D ordinaryBounds;

    private ScreenFit(Stage stage, WindowPlace first) {
        this.stage = stage;
        ordinaryBounds = first.bounds();
    }

    /** Call it before the stage is shown. */
    public static void install(Stage stage, Settings settings) {
        WindowPlace first = settings.window
                .get()
                .orElseGet(() -> WindowPlace.usual(Screen.getPrimary().getVisualBounds()));
        ScreenFit fit = new ScreenFit(stage, first);
        fit.place(first);
        stage.setMaximized(first.maximized());
        if (first.maximized() && OperatingSystem.LINUX.isCurrent()) {
            // A window that opens maximized has never had another size, so the window manager has none to go back to.
            stage.maximizedProperty().subscribe((before, maximized) -> {
                if (!maximized) {
                    Platform.runLater(() -> fit.place(new WindowPlace(fit.ordinaryBounds, false)));
                }
            });
        }
        // The system reports the new size before it reports that the window is maximized.
        PauseTransition settled = new PauseTransition(Duration.millis(300));
        settled.setOnFinished(event -> fit.note());
        List.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(edge -> edge.subscribe((before, now) -> settled.playFromStart()));
        Screen.getScreens().subscribe(() -> {
            if (fit.isOrdinary()) {
                fit.place(fit.note());
            }
        });
        stage.setOnHiding(event -> settings.window.set(Optional.of(fit.note())));
    }

    private boolean isOrdinary() {
        return !stage.isMaximized() && !stage.isFullScreen() && !stage.isIconified();
    }

    private WindowPlace note() {
        if (isOrdinary()) {
            ordinaryBounds = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
        return new WindowPlace(ordinaryBounds, stage.isMaximized());
    }

    private void place(WindowPlace wanted) {
        Rectangle2D area =
                wanted.screenAmong(Stream.concat(Stream.of(Screen.getPrimary()), Screen.getScreens().stream())
                        .map(Screen::getVisualBounds)
                        .toList());
        stage.setMinWidth(Math.min(Theme.LEAST_WIDTH, area.getWidth()));
        stage.setMinHeight(Math.min(Theme.LEAST_HEIGHT, area.getHeight()));
        ordinaryBounds = wanted.atLeast(stage.getMinWidth(), stage.getMinHeight())
                .within(area)
                .bounds();
        stage.setX(ordinaryBounds.getMinX());
        stage.setY(ordinaryBounds.getMinY());
        stage.setWidth(ordinaryBounds.getWidth());
        stage.setHeight(ordinaryBounds.getHeight());
    }
}
