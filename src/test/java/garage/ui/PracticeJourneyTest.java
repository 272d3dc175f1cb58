package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.ui.details.SidePanel;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class PracticeJourneyTest extends WindowRig {
    @Test
    void aLearnerAnswersByMouseAndKeyboardAndSeesNothingOfWhatLiesAhead() {
        open(Sample.STATEMENT_2, 6);
        shortcut(KeyCode.R);
        clickOn("$2/kg");
        assertThat(textOf("#bar #detail")).isEqualTo("✗ Space 2 is cheaper, but space 1 has the lower number.");
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        assertThat(read(() -> Audit.contrast(stage.getScene()))).isEmpty();
        write("1").push(KeyCode.ENTER);
        assertThat(step()).isEqualTo(1);

        for (SidePanel.Page page : SidePanel.Page.values()) {
            interact(() -> app.sidePanel.show(page));
            settle();
            assertThat(String.join("|", shownTexts(".root")))
                    .as("%s", page)
                    .doesNotContain("16,200", "15,000", "$200", "10,000", "waits", "leaves", "at most", "|next|");
        }

        write("2").push(KeyCode.ENTER).clickOn("Nobody is waiting").clickOn("Queue");
        clickOn(lookup(".queue .car").match(Node::isVisible).<Node>query());
        interact(() -> clock.advance(9));
        assertThat(textOf("#headline")).isEqualTo("4 of 5 right at the first try");
        clickOn("New day");
        assertThat(textOf("#taken")).isEqualTo("0 / 3");
        clickOn("Leave");
        assertThat(textOf("#position")).isEqualTo("Event 6 of 8");
    }
}
