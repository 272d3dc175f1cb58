package garage.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.generate.DayGenerator;
import garage.generate.Traffic;
import garage.input.Sample;
import garage.ui.dialogs.Answer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;

class FileJourneyTest extends WindowRig {
    private static final String SECOND = new String(Sample.STATEMENT_2.bytes(), UTF_8);

    private Path saveTo(String name) {
        dialogs.file = Optional.of(folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void theExportHoldsTheFinalRevenueWhateverTheStep() throws IOException {
        open("day.in", SECOND);
        type(KeyCode.RIGHT);
        Path out = saveTo("day.out");
        shortcut(KeyCode.E);
        assertThat(dialogs.asked).containsExactly("save day.out");
        assertThat(out).hasBinaryContent("16200\n".getBytes(UTF_8));
        assertThat(shownTexts("#status")).contains("Exported day.out", "✓ day.out agrees with the revenue");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C);
        assertThat(read(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("16200");
    }

    @Test
    void anExportNeverReplacesTheInputAndSaysWhenItFails() throws IOException {
        Path input = open("day.in", SECOND);
        saveTo("./day.in");
        shortcut(KeyCode.E);
        assertThat(input).hasContent(SECOND);
        assertThat(textOf(".banner .detail")).contains("that is the open input");
        saveTo("missing/day.out");
        shortcut(KeyCode.E);
        assertThat(textOf(".banner .detail")).isEqualTo("no such file or folder");
    }

    @Test
    void aLaterMessageDoesNotCoverAFailedSave() {
        saveTo("missing/day.in");
        shortcut(KeyCode.S);
        saveTo("missing/day.out");
        shortcut(KeyCode.E);
        settle();
        assertThat(shownTexts(".banners")).containsSubsequence("Could not write day.in", "Could not write day.out");
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        clickOn(".banner .button");
        assertThat(shownTexts(".banners")).contains("Could not write day.out").doesNotContain("Could not write day.in");
    }

    @Test
    void aBadFileSaysWhyAndLeavesTheDayAlone() throws IOException {
        type(KeyCode.RIGHT, 2);
        open("bad.in", SECOND.replace("-1\n", "-2\n"));
        assertThat(textOf(".banner .detail")).startsWith("bad.in:12: car 2 leaves while still in the queue");
        assertThat(textOf("#position")).isEqualTo("Event 2 of 80");
        assertThat(stage.getTitle()).startsWith("busy-day.in");
    }

    @Test
    void reloadKeepsTheStepAndComparesTheAnswerFile() throws IOException {
        Files.writeString(folder.resolve("day.ans"), "16200\n");
        Path input = open("day.in", SECOND);
        type(KeyCode.RIGHT, 3);
        Files.writeString(input, SECOND.replace("2000", "2001"));
        push(KeyCode.F5);
        awaitJobs();
        assertThat(step()).isEqualTo(3);
        assertThat(textOf("#answer")).isEqualTo("✗ day.ans differs: it has \"16200\", not \"16205\"");
        assertThat(app.settings.recentProperty().get()).containsExactly(input.toString());
    }

    @Test
    void aFileThatChangedGetsABannerAndNoTickAndTypingGoesOn() throws IOException {
        Files.writeString(folder.resolve("day.out"), "16200");
        Path input = open("day.in", SECOND);
        shortcut(KeyCode.DIGIT4);
        Files.writeString(input, SECOND.replace("2000", "2001"));
        leaveAndComeBack();
        write(' ');
        awaitJobs();
        settle();
        assertThat(read(stage::getTitle)).startsWith("day.in (edited)");
        assertThat(shownTexts(".banners")).contains("day.in was changed in another program", "Reload");
        assertThat(textOf("#answer")).isEmpty();
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        dialogs.answer = Answer.NO;
        clickOn("Reload");
        awaitJobs();
        assertThat(exists(".banner")).isFalse();
        assertThat(shownTexts("#status")).contains("✗ day.out differs: it has \"16200\", not \"16205\"");
    }

    @Test
    void pastedDaysCanBeChosenAndAreExportedTogether() {
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "2\n1 1\n1 53 1 −1\n" + SECOND)));
        shortcut(KeyCode.V);
        clickOn("#days").clickOn("Day 2 of 2");
        assertThat(textOf("#position")).isEqualTo("Event 0 of 8");
        interact(stage::requestFocus);
        Path out = saveTo("days.out");
        shortcut(KeyCode.E);
        assertThat(out).hasContent("#1 53\n#2 16200\n");
    }

    @Test
    void aRandomDayIsTheOneItsSeedGives() {
        shortcut(KeyCode.N);
        awaitForm();
        fill(2, "7");
        clickOn("Create");
        backToWindow();
        assertThat(app.playback.timeline().day()).isEqualTo(new DayGenerator(7).day(12, 40, Traffic.RANDOM));
    }

    @Test
    void theTraceAndAPictureAreExported() throws IOException {
        open(Sample.STATEMENT_2, 5);
        Path csv = saveTo("day.csv");
        clickOn("E_xport").clickOn("Trace as CSV…");
        awaitJobs();
        assertThat(csv).content().endsWith("8,4,leave,1,0,0,16200\n");
        interact(stage::requestFocus);
        Path png = saveTo("day.png");
        shortcut(KeyCode.P);
        assertThat(dialogs.asked).contains("save statement-2-step5.png");
        BufferedImage picture = ImageIO.read(png.toFile());
        assertThat(picture.getRGB(40, picture.getHeight() / 2) & 0xFFFFFF)
                .as("asphalt")
                .isEqualTo(0x313944);
    }

    @Test
    void aGifHasOneFrameAStepUpToItsCap() throws IOException {
        open(Sample.LARGEST_SIZE, 0);
        Path gif = saveTo("day.gif");
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.P);
        awaitForm();
        fill(1, "200");
        clickOn("Export…");
        assertThat(textOf(".form .problem")).contains("more than 200 frames");
        fill(1, "2");
        clickOn("Export…");
        backToWindow();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            reader.setInput(in);
            List<List<Integer>> frames = new ArrayList<>();
            for (int index = 0; index < reader.getNumImages(true); index++) {
                BufferedImage frame = reader.read(index);
                // The corner of the lot where the first cars park.
                frames.add(Arrays.stream(frame.getRGB(30, 110, 220, 110, null, 0, 220))
                        .boxed()
                        .toList());
            }
            assertThat(frames.stream().map(List::hashCode)).hasSize(3).doesNotHaveDuplicates();
        }
    }

    @Test
    void aCancelledGifLeavesNoFile() throws InterruptedException {
        open(Sample.LARGEST_SIZE, 0);
        saveTo("day.gif");
        interact(() -> app.pictures.exportGif(0, 199, 1));
        await(() -> lookup("#cancelButton").query().isVisible());
        clickOn("#cancelButton");
        app.stop();
        assertThat(folder.toFile().list()).isEmpty();
    }
}
