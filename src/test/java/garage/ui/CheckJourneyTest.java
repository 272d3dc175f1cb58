package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.CommandText;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class CheckJourneyTest extends WindowRig {
    private void check(String... flaw) {
        clickOn("Check a solution…");
        awaitForm();
        fill(0, CommandText.join(Solutions.flawed(flaw)));
        fill(1, "60");
        clickOn("A command").clickOn(lookup(".dialog-pane .button:default").<Node>query());
    }

    @Test
    void aWrongSolutionsDayOpensAtItsMistakeAndOneKeyChecksAgain() {
        check("cheapest");
        backToWindow();
        assertThat(stage.getTitle()).startsWith("failing.in");
        assertThat(textOf("#position")).isEqualTo("Event 1 of 2");
        assertThat(textOf(".banner .heading")).isEqualTo("Wrong answer: expected 2, your program printed 1");
        assertThat(textOf(".banner .detail")).contains("the cheapest free space");

        openWindow(1280, 800);
        targetWindow(stage).push(KeyCode.F6);
        awaitJobs();
        assertThat(stage.getTitle()).startsWith("failing.in");
    }

    @Test
    void cancelEndsTheSolution() {
        check("idle");
        await(() -> ProcessHandle.current().children().findAny().isPresent()
                && lookup("#cancelButton").query().isVisible());
        interact(stage::requestFocus);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT4).push(KeyCode.ESCAPE);
        assertThat(read(app.jobs::running)).as("Esc only leaves the editor").hasSize(1);
        clickOn("#cancelButton");
        await(() -> ProcessHandle.current().children().findAny().isEmpty());
        assertThat(shownTexts("#status")).contains("Cancelled.");
    }
}
