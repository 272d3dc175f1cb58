package garage.ui.export;

import static garage.ui.text.Messages.text;

import garage.simulation.Limits;
import garage.ui.dialogs.FileKind;
import garage.ui.playback.Comparison;
import garage.ui.playback.Playback;
import garage.ui.playback.Player;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The two picture exports. */
public final class PictureExports {
    public static final int MOST_FRAMES = 200;

    private static final double LAST_FRAME_SECONDS = 3;

    private final Playback playback;
    private final Player player;
    private final Exports exports;
    private final ObservableValue<Optional<Comparison>> comparison;

    public PictureExports(
            Playback playback, Player player, Exports exports, ObservableValue<Optional<Comparison>> comparison) {
        this.comparison = comparison;
        this.playback = playback;
        this.player = player;
        this.exports = exports;
    }

    public void exportPng() {
        player.pause();
        exports.result().ifPresent(parsed -> {
            BufferedImage picture = new OffscreenRenderer(parsed.timeline(), comparison.getValue())
                    .paint(playback.step(), parsed.timeline().day().spaces() > Limits.CONTEST.spaces() ? 1 : 2);
            String ending = Exports.dayPart(parsed) + "-step" + playback.step() + ".png";
            exports.save(text("export.png.title"), FileKind.PNG, ending, (out, job) -> {
                try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                    ImageIO.write(picture, "png", stream);
                }
            });
        });
    }

    public void exportGif(int from, int to, double seconds) {
        exports.result().ifPresent(parsed -> {
            OffscreenRenderer renderer = new OffscreenRenderer(parsed.timeline(), comparison.getValue());
            exports.save(text("export.gif.title"), FileKind.GIF, Exports.dayPart(parsed) + ".gif", (out, job) -> {
                try (GifWriter gif = new GifWriter(out)) {
                    for (int step = from; step <= to; step++) {
                        job.report(step - from, to - from + 1L);
                        gif.add(
                                paintOnUiThread(renderer, step),
                                step == to ? Math.max(seconds, LAST_FRAME_SECONDS) : seconds);
                    }
                }
            });
        });
    }

    private static BufferedImage paintOnUiThread(OffscreenRenderer renderer, int step) throws IOException {
        try {
            return CompletableFuture.supplyAsync(() -> renderer.paint(step, 1), Platform::runLater)
                    .get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    /** Does what {@code SwingFXUtils} would, without the whole Swing module. */
    public static BufferedImage toAwt(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        copy.getRaster().setDataElements(0, 0, width, height, pixels);
        return copy;
    }
}
