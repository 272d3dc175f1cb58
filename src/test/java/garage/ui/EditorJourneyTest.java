package garage.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.input.Sample;
import garage.input.strict.StrictText;
import garage.ui.dialogs.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class EditorJourneyTest extends WindowRig {
    private static final String SMALL = "1 2 # tiny\r\n3\r\n10\r\n20\r\n1\r\n2\r\n-1\r\n-2\r\n";

    private CodeArea area() {
        return lookup(".input-area").query();
    }

    private void typeAtEndOf(int line, String text) {
        interact(() -> area().moveTo(line - 1, area().getParagraphLength(line - 1)));
        write(text);
        awaitJobs();
    }

    @Test
    void theLotFollowsEditsAndSaveKeepsTheText() throws IOException {
        Path file = open("day.in", SMALL);
        type(KeyCode.RIGHT, 3);
        clickOn("Edit input");
        assertThat(shownTexts(".editor")).contains("rate of space 1", "weight of car 2", "▶ car 1 leaves");
        typeAtEndOf(2, "0 # a - b");
        assertThat(textOf("#revenue")).isEqualTo("$900");
        assertThat(textOf("#playButton")).isEqualTo("Play");
        assertThat(stage.getTitle()).contains("(edited)");
        shortcut(KeyCode.S);
        assertThat(file)
                .hasBinaryContent(SMALL.replace("\n3\r", "\n30 # a - b\r").getBytes(UTF_8));
        assertThat(stage.getTitle()).doesNotContain("(edited)");
    }

    @Test
    void anInvalidFileOpensAtItsErrorAndCannotBeExportedUntilFixed() throws IOException {
        open("bad.in", SMALL.replace("20", "2x"));
        clickOn("Edit at line 4");
        assertThat(read(() -> area().getCurrentParagraph())).isEqualTo(3);
        assertThat(textOf("#finding")).startsWith("Line 4: the weight of car 2 is not a number");
        shortcut(KeyCode.E);
        assertThat(dialogs.asked).isEmpty();
        type(KeyCode.BACK_SPACE);
        awaitJobs();
        assertThat(textOf("#revenueCaption")).endsWith("$36");
        assertThat(isVisible("#outdated")).isFalse();
    }

    @Test
    void unsavedEditsAreNeverDroppedWithoutAsking() throws IOException {
        Path file = open("day.in", SMALL);
        clickOn("Edit input");
        typeAtEndOf(2, "0");
        push(KeyCode.F5);
        shortcut(KeyCode.Q);
        assertThat(dialogs.asked).containsExactly("UNSAVED_EDITS day.in", "UNSAVED_EDITS day.in");
        assertThat(stage.isShowing()).isTrue();
        dialogs.answer = Answer.YES;
        open(Sample.STATEMENT_1, 0);
        assertThat(file).content().contains("30");
        shortcut(KeyCode.Z);
        assertThat(read(() -> area().getText())).startsWith("3 4\n");
    }

    @Test
    void tidyDoesNotUndoAnEditThatIsStillBeingRead() throws IOException {
        open("day.in", SMALL);
        clickOn("Edit input");
        interact(() -> {
            area().insertText(1, 0, "1");
            lookup("#tidyButton").queryButton().fire();
        });
        awaitJobs();
        assertThat(textOf("#revenueCaption")).endsWith("$390");
    }

    @Test
    void saveAsksBeforeReplacingSomeoneElsesChange() throws IOException {
        Path file = open("day.in", SMALL);
        Files.writeString(file, "theirs");
        shortcut(KeyCode.S);
        assertThat(dialogs.asked).containsExactly("CHANGED_ON_DISK day.in");
        assertThat(file).hasContent("theirs");
    }

    @Test
    void tidyGivesTheStrictLayoutAndCanBeUndone() throws IOException {
        open("day.in", "1,2,3,10,20,+1,2,−1,−2");
        clickOn("Edit input").clickOn("Tidy");
        awaitJobs();
        assertThat(read(() -> area().getText())).isEqualTo("1 2\n3\n10\n20\n1\n2\n-1\n-2\n");
        interact(() -> area().undo());
        assertThat(read(() -> app.openDocument.document().isEdited())).isFalse();
    }

    @Test
    void aPasteTooLargeToEditChangesNothingAndCanBeOpenedInstead() throws IOException {
        clickOn("Edit input");
        String large = StrictText.of(Days.rush(2, 30_000, 9));
        interact(() -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, large));
            area().selectAll();
        });
        shortcut(KeyCode.V);
        assertThat(read(() -> area().getText())).startsWith("16 40\n");
        clickOn("Open it as a new input");
        awaitJobs();
        assertThat(isVisible("#tooLarge")).isTrue();
        assertThat(textOf("#position")).isEqualTo("Event 0 of 60,000");
    }

    @Test
    void theRightClickMenuEditsTheText() throws IOException {
        open("day.in", "1 1 5 7 1 -1");
        clickOn("Edit input");
        assertThat(Stream.of("Select all", "Cut", "Undo", "Redo", "Paste", "Select all", "Copy", "Paste")
                        .map(item -> {
                            // The headless screen does not turn a right click into this event.
                            interact(() -> area().fireEvent(new ContextMenuEvent(
                                    ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 900, 300, false, null)));
                            clickOn(item);
                            return read(() -> area().getLength());
                        }))
                .containsExactly(12, 0, 12, 0, 12, 12, 12, 12);
        assertThat(read(() -> Clipboard.getSystemClipboard().getString())).isEqualTo("1 1 5 7 1 -1");
    }

    @Test
    void theKeyboardOpensThatMenuWithOnlyWhatApplies() {
        clickOn("Edit input");
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "1")));
        push(KeyCode.SHIFT, KeyCode.F10);
        assertThat(read(() -> area().getContextMenu().isShowing())).isTrue();
        assertThat(read(() -> area().getContextMenu().getItems().stream()
                        .filter(MenuItem::isDisable)
                        .map(MenuItem::getText)
                        .toList()))
                .containsExactly("Undo", "Redo", "Cut", "Copy");
    }
}
