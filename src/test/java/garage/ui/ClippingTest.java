package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.simulation.Timeline;
import garage.ui.details.SidePanel;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.ScrollBar;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    private List<String> audit(SidePanel.Page page) {
        app.sidePanel.show(page);
        layOut();
        return Audit.layout(stage.getScene());
    }
}
