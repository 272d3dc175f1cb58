package garage.ui;

import garage.input.Sample;
import garage.ui.document.OpenDocument;
import garage.ui.jobs.Jobs;
import garage.ui.playback.CarQueue;
import garage.ui.playback.Narration;
import garage.ui.playback.Playback;
import java.io.IOException;
import java.security.SecureRandom;
import java.util.concurrent.CompletableFuture;
import javafx.css.Stylesheet;
import javafx.fxml.FXMLLoader;

/** Starting JavaFX is mostly waiting for the display. Meanwhile this uses, once, what is slow the first time. */
final class StartupWarmup {
    private StartupWarmup() {}

    /** Wait for it before making any node: JavaFX's tables of style classes are not safe for two threads. */
    static CompletableFuture<Void> begin() {
        return CompletableFuture.runAsync(StartupWarmup::rehearse);
    }

    private static void rehearse() {
        Playback playback = new OpenDocument(Sample.BUSY_DAY, new Jobs(Runnable::run, Runnable::run)).playback();
        playback.momentProperty().subscribe(moment -> Narration.sentence(moment.timeline(), moment.step()));
        playback.queueProperty().subscribe(CarQueue::length);
        playback.stepForward();
        // JavaFX loads a font through a temporary file, whose name takes a secure random number.
        new SecureRandom().nextLong();
        try {
            FXMLLoader.load(StartupWarmup.class.getResource("warmup.fxml"));
            Stylesheet.loadBinary(StartupWarmup.class.getResource("/atlantafx/base/theme/primer-light.bss"));
        } catch (IOException e) {
            // The window will meet the same fault, and can report it.
        }
    }
}
