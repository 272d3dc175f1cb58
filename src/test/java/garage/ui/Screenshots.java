package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.Check;
import garage.check.CheckOptions;
import garage.check.CheckResult;
import garage.check.Notes;
import garage.check.Solution;
import garage.input.Sample;
import garage.ui.export.PictureExports;
import garage.ui.playback.LotPick;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** Retakes everything in {@code screenshots/} from the real window. Its name keeps it out of the ordinary test run. */
class Screenshots extends WindowRig {
    private static final Path FOLDER = Path.of("screenshots");

    private void take(String name) throws IOException {
        interact(() -> stage.getScene().getRoot().requestFocus());
        Image picture = read(() -> stage.getScene().snapshot(null));
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        Files.createDirectories(FOLDER);
        ImageIO.write(PictureExports.toAwt(picture), "png", FOLDER.resolve(name).toFile());
    }

    @Test
    void aBusyDay() throws IOException {
        open(Sample.BUSY_DAY, 43);
        take("window.png");
    }

    @Test
    void theLargestDayInTheDark() throws IOException {
        open(Sample.LARGEST_SIZE, 1521);
        interact(() -> {
            app.settings.dark.set(true);
            app.selection.selectCar(app.playback.timeline().occupant(1521, 31));
        });
        take("largest-dark.png");
    }

    @Test
    void theEditor() throws IOException {
        interact(app.loader::openNewDay);
        awaitJobs();
        interact(() -> lookup(".input-area").<CodeArea>query().appendText("3\n1\n2\n"));
        awaitJobs();
        take("editor.png");
    }

    @Test
    void aCheck() throws Exception {
        CheckOptions options =
                new CheckOptions(CheckOptions.USUAL_RUNS, 1, Duration.ofSeconds(60), Optional.empty(), false);
        CheckResult result =
                Check.run(new Solution.Source(Solutions.FOLDER.resolve("space-not-recorded.py")), options, new Notes());
        interact(() -> app.checkModel.show(result));
        awaitJobs();
        take("check.png");
    }

    @Test
    void aGif() {
        Path gif = FOLDER.resolve("day.gif");
        dialogs.file = Optional.of(gif);
        interact(() -> app.pictures.exportGif(20, 46, 0.9));
        awaitJobs();
        assertThat(shownTexts("#status")).contains("Exported day.gif");
    }

    @Test
    void aWrongPrediction() throws IOException {
        open(Sample.LOWEST_NOT_CHEAPEST, 0);
        shortcut(KeyCode.R);
        interact(() -> {
            app.settings.motion.set(false);
            app.selection.offer(new LotPick.Space(1));
            app.selection.offer(new LotPick.Space(3));
        });
        take("practice.png");
    }
}
