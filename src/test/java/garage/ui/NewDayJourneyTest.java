package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.input.strict.StrictText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class NewDayJourneyTest extends WindowRig {
    private CodeArea area() {
        return lookup(".input-area").query();
    }

    private void startANewDay() {
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.N);
        awaitJobs();
    }

    private void enter(String... events) {
        for (String event : events) {
            write(event).type(KeyCode.ENTER);
            awaitJobs();
        }
    }

    @Test
    void theFirstEditSaysWhereDraftsCannotBeWrittenAndWhy() throws IOException {
        Path drafts = Files.createFile(app.settings.draftsFolder());
        startANewDay();
        enter("3");
        await(() -> Audit.visible(stage.getScene().getRoot(), Text.class)
                .anyMatch(words -> words.getText().endsWith(drafts.toString())));
        assertThat(shownTexts(".root")).contains("another file has that name");
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
    }

    @Test
    void theSecondSampleIsDrawnWhileItIsTypedAndThenExported() {
        startANewDay();
        assertThat(textOf("#finding")).isEqualTo("0 of 8 events. Next, cars 1, 2, 3 and 4 can arrive (type\u00A01).");
        enter("3");
        assertThat(textOf("#sentence")).startsWith("Car 3 arrives and takes space 1");
        enter("1", "2");
        assertThat(textOf("#finding"))
                .startsWith("3 of 8 events. Next, car 4 can arrive")
                .contains("cars 1 and 3 can leave");
        assertThat(String.join("|", shownTexts(".root"))).doesNotContain("error", "✗", "at most", "so far, of");
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();

        Bounds lot = read(() -> lookup(".lot").query().getLayoutBounds());
        for (String wrong : List.of("-", "2")) {
            write(wrong);
            awaitJobs();
            assertThat(textOf("#finding")).startsWith("Line 11: ");
            assertThat(textOf("#position")).isEqualTo("Event 3 of 3");
            assertThat(read(() -> lookup(".lot").query().getLayoutBounds())).isEqualTo(lot);
        }
        type(KeyCode.BACK_SPACE, 2);
        enter("4", "-1", "-3", "-2");
        assertThat(textOf("#sentence")).isEqualTo("Car 2 leaves space 2, which stays free because nobody is waiting.");
        enter("-4");
        assertThat(textOf("#position")).isEqualTo("Event 8 of 8");
        assertThat(read(() -> area().getText())).isEqualTo(StrictText.of(Sample.STATEMENT_2.day()));

        dialogs.file = Optional.of(folder.resolve("day.out"));
        shortcut(KeyCode.E);
        assertThat(folder.resolve("day.out")).hasContent("16200");
    }

    @Test
    void anUnfinishedDayIsSavedButNotExportedPractisedOrRun() throws IOException {
        shortcut(KeyCode.R);
        startANewDay();
        assertThat(read(app.practice.activeProperty()::get)).isFalse();
        enter("3");
        for (Runnable refused : List.<Runnable>of(
                () -> shortcut(KeyCode.E),
                () -> shortcut(KeyCode.P),
                () -> shortcut(KeyCode.R),
                () -> push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.C),
                () -> push(KeyCode.SHIFT, KeyCode.F6))) {
            interact(app.notifications::clear);
            refused.run();
            settle();
            assertThat(shownTexts(".banners"))
                    .contains("The day is not finished, so it has no final revenue. It has 1 of 8 events.");
        }
        assertThat(dialogs.asked).isEmpty();

        Files.writeString(folder.resolve("day.out"), "5000");
        dialogs.file = Optional.of(folder.resolve("day.in"));
        shortcut(KeyCode.S);
        assertThat(folder.resolve("day.in")).content().endsWith("2000\n3\n");
        assertThat(textOf("#status #answer")).isEmpty();
    }

    @Test
    void aFileThatIsCutShortIsRefusedAndThenEditedAsUnfinished() throws IOException {
        open("short.in", "1 3\n5\n10 20 30\n1\n2\n");
        assertThat(shownTexts(".banners")).anyMatch(words -> words.contains("only 2 of 6 events"));
        clickOn("Edit at line 5");
        awaitJobs();
        assertThat(textOf("#position")).isEqualTo("Event 2 of 2");

        interact(() -> app.selection.selectCar(2));
        shortcut(KeyCode.DIGIT2);
        settle();
        assertThat(shownTexts(".side-panel"))
                .contains("For the day so far", "$50", "?")
                .doesNotContain("$100", "$0");
        assertThat(read(() -> lookup("#toParking").query().isDisabled())).isTrue();
        shortcut(KeyCode.U);
        assertThat(shownTexts("#status")).anyMatch(words -> words.contains("written so far"));
    }

    @Test
    void anEditInTheMiddleGoesToItsEventAndLeavesTheCaret() {
        startANewDay();
        enter("3", "1", "-3");
        interact(() -> area().moveTo(7, 1));
        type(KeyCode.ENTER).write("4 # x");
        awaitJobs();
        assertThat(textOf("#position")).isEqualTo("Event 2 of 4");
        assertThat(read(() -> area().getText())).endsWith("3\n4 # x\n1\n-3\n");
    }

    @Test
    void aDayWithNoEventsTakesEveryKeyAndPage() {
        startANewDay();
        type(KeyCode.ESCAPE, KeyCode.SPACE, KeyCode.RIGHT, KeyCode.END, KeyCode.PLUS, KeyCode.SPACE);
        interact(() -> clock.advance(2));
        for (KeyCode key : List.of(KeyCode.DIGIT1, KeyCode.DIGIT2, KeyCode.DIGIT3, KeyCode.L, KeyCode.J)) {
            shortcut(key);
            settle();
            assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        }
        assertThat(textOf("#position")).isEqualTo("Event 0 of 0");
        assertThat(textOf("#playButton")).isEqualTo("Play");
    }
}
