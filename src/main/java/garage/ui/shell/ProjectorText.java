package garage.ui.shell;

import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import garage.ui.settings.Settings;
import garage.ui.view.Fonts;
import garage.ui.view.Theme;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** While presenting, makes the figures, the sentence and practice's words as large as the screen and the day's longest sentence allow. */
public final class ProjectorText {
    /** The summary is under six ems high, so this leaves the lot its share beside the largest buttons. */
    private static final double SCREEN_HEIGHT_EMS = 32;

    /** These two are as the stylesheet sets them. */
    private static final double SENTENCE_SCALE = 1.07;

    private static final double PADDING_EMS = 3;

    private final Presenting presenting;
    private final Playback playback;
    private final Settings settings;
    private int sizeAtStart = Settings.USUAL_TEXT_SIZE;

    public ProjectorText(Presenting presenting, Playback playback, Settings settings) {
        this.presenting = presenting;
        this.playback = playback;
        this.settings = settings;
    }

    void enlarge(Parent window) {
        presenting.activeProperty().subscribe((before, active) -> {
            sizeAtStart = Math.max(Settings.USUAL_TEXT_SIZE, settings.textSize.get());
            fit(window);
        });
        List.of(
                        window.sceneProperty().flatMap(Scene::widthProperty),
                        window.sceneProperty().flatMap(Scene::heightProperty),
                        playback.timelineProperty(),
                        settings.textSize)
                .forEach(cause -> cause.subscribe((before, now) -> fit(window)));
    }

    private void fit(Parent window) {
        List<String> sheets = presenting.isActive()
                ? List.of(Theme.fontSheet(".summary, .practice-words", size(window.getScene())))
                : List.of();
        if (!sheets.equals(window.getStylesheets())) {
            window.getStylesheets().setAll(sheets);
        }
    }

    private double size(Scene screen) {
        double longest = Narration.longest(playback.timeline().day()).stream()
                .mapToDouble(sentence -> Fonts.ems(sentence, false))
                .max()
                .orElseThrow();
        double largest = Math.min(
                screen.getHeight() / SCREEN_HEIGHT_EMS, screen.getWidth() / (longest * SENTENCE_SCALE + PADDING_EMS));
        // It starts at its largest, so the first Ctrl+Minus has an effect whatever size was chosen before.
        return largest * Math.min(1, (double) settings.textSize.get() / sizeAtStart);
    }
}
