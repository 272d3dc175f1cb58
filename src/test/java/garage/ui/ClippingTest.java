package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.check.CheckResult;
import garage.check.Programs;
import garage.input.Sample;
import garage.simulation.Day;
import garage.simulation.Timeline;
import garage.ui.details.SidePanel;
import garage.ui.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClippingTest extends WindowRig {
    @ParameterizedTest
    @CsvSource({"960,480,100", "1024,640,100", "1280,800,100", "1920,1080,100", "1280,800,190"})
    void nothingIsClippedOrOverlapsWithTheLargestNumbers(int width, int height, int textSize) {
        openWindow(width, height);
        interact(() -> {
            app.settings.textSize.set(textSize);
            // Only the layout is looked at, and painting would take most of the time.
            stage.getScene().getRoot().setOpacity(0);
        });
        List<String> problems = new ArrayList<>();
        for (int spaces : new int[] {1, 3, 16, 100, 1000}) {
            interact(() -> app.playback.show(new Timeline(Days.rush(spaces, 2000, 1_000_000)), 2001));
            for (SidePanel.Page page : List.of(SidePanel.Page.CARS, SidePanel.Page.SPACES, SidePanel.Page.EVENTS)) {
                read(() -> audit(page)).forEach(problem -> problems.add(spaces + " spaces, " + page + ": " + problem));
            }
            assertThat(read(() -> Audit.visible(lookup(".lot").query(), ScrollBar.class)
                            .count()))
                    .isEqualTo(spaces > 100 ? 1 : 0);
        }
        assertThat(problems).isEmpty();
    }

    @Test
    void theFiguresOfTheLargestDayFitTheSmallestWindow() {
        openWindow(900, 530);
        for (Day day : List.of(Days.rush(1000, 3000, 100), Days.rush(1000, 1_000_000, 1_000_000))) {
            interact(() -> app.playback.show(new Timeline(day), day.cars()));
            assertThat(read(() -> audit(SidePanel.Page.EVENTS))).isEmpty();
            interact(app.player::end);
            assertThat(read(() -> audit(SidePanel.Page.EVENTS))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"900,530", "1024,640", "1280,800", "1280,830", "1920,1080"})
    void nothingIsClippedBesideACheckOrInPracticeWithTheLargestText(int width, int height) {
        openWindow(width, height);
        interact(() -> app.settings.textSize.set(190));
        for (CheckResult result : List.of(
                CheckJourneyTest.wrongSpace(),
                CheckJourneyTest.resultOf(
                        Programs.answering(day -> day.cars() > 1500 ? Long.MIN_VALUE : Programs.revenue(day))))) {
            interact(() -> app.checkModel.show(result));
            awaitJobs();
            interact(app.player::end);
            assertThat(read(() -> audit(SidePanel.Page.CHECK))).isEmpty();
        }
        open(Sample.LONG_QUEUE, 0);
        interact(() -> app.practice.setActive(true));
        interact(() -> {
            app.playback.limitTo(app.playback.timeline().longestQueueStep() - 1);
            app.player.end();
        });
        assertThat(read(() -> audit(SidePanel.Page.EVENTS))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void inFullScreenTheLotKeepsMostOfTheHeightAtEveryTextSize(boolean practising) {
        toggleFullScreen();
        await(() -> stage.getScene().getHeight() == 1080);
        interact(() -> app.practice.setActive(practising));
        for (int size : Settings.TEXT_SIZES) {
            interact(() -> app.settings.textSize.set(size));
            settle();
            assertThat(read(() -> lookup(".lot").query().getLayoutBounds().getHeight()))
                    .as("at %d%%", size)
                    .isGreaterThanOrEqualTo(0.65 * 1080);
            assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        }
        shortcut(KeyCode.D);
        assertThat(read(app.settings.dark::get))
                .as("a shortcut of the hidden menus")
                .isTrue();
        clickOn("Leave full screen (Esc)");
        assertThat(read(stage::isFullScreen)).isFalse();
    }

    private List<String> audit(SidePanel.Page page) {
        app.sidePanel.show(page);
        layOut();
        return Audit.layout(stage.getScene());
    }
}
