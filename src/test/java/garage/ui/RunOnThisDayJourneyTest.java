package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.CheckOptions;
import garage.check.CheckResult;
import garage.check.Solution;
import garage.check.language.InstalledTools;
import garage.check.trial.CommandText;
import garage.input.Sample;
import garage.ui.check.CheckState;
import garage.ui.settings.CheckChoice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

/** A student's loop: run on the day in the lot, read what the program printed, change something and run again. */
class RunOnThisDayJourneyTest extends WindowRig {
    private static final String QUEUE = "2 3  5 3  1000 700 1200  1 2 3 -2 -1 -3";

    private Path source;

    /** The right solution, with other last lines. They have {@code total}. */
    private void writeSolution(String ending) throws IOException {
        InstalledTools.require("python3");
        source = Files.writeString(
                folder.resolve("mine.py"),
                Files.readString(Solutions.FOLDER.resolve("right.py"))
                        .replace("print(day(numbers))", "total = day(numbers)\n" + ending));
        interact(() -> app.settings.check.set(new CheckChoice(false, source.toString(), 60)));
    }

    private void runOnThisDay() {
        push(KeyCode.SHIFT, KeyCode.F6);
        awaitJobs();
        settle();
    }

    private String unfold(String title) {
        interact(() -> lookup("▶ " + title).queryButton().fire());
        settle();
        return read(() -> lookup(".stream .text-area").queryAllAs(TextArea.class).stream()
                .filter(area -> area.getAccessibleText().equals(title))
                .findFirst()
                .orElseThrow()
                .getText());
    }

    @Test
    void theRunHasTheEditsAndTheLotStaysWhereItWas() throws IOException {
        writeSolution("import sys; print('<b>%s\\x1b[0m\\tseen', file=sys.stderr); print(2 * total)");
        open("day.in", "1 1 1 1 1 -1");
        shortcut(KeyCode.DIGIT4);
        interact(() -> lookup(".input-area").<CodeArea>query().replaceText(QUEUE));
        awaitJobs();
        interact(() -> app.player.seek(2));
        runOnThisDay();
        assertThat(List.of(textOf("#verdict"), textOf("#expected"), textOf("#answer.verdict")))
                .containsExactly("✗ Wrong answer", "10700", "21400");
        assertThat(read(stage::getTitle)).startsWith("day.in (edited)");
        assertThat(step()).isEqualTo(2);
        assertThat(shownTexts(".car-table")).contains("✗ space 1, $5,000 × 2");
        assertThat(shownTexts(".details")).contains("▼ Standard error", "<b>%s\tseen");
        assertThat(shownTexts(".check-page"))
                .anyMatch(words -> words.startsWith("mine.py on your edited text of day.in"));
        assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        assertThat(read(() -> Audit.contrast(stage.getScene()))).isEmpty();
        interact(() -> lookup(".stream .text-area").query().requestFocus());
        runOnThisDay();
        assertThat(read(() -> lookup("#againButton").query().isFocused())).isTrue();
        assertThat(exists("▼ Standard error")).as("it stays unfolded").isTrue();
    }

    @Test
    void fromTheEmptyGarageTheLotGoesToTheCarWhoseFeeIsMissing() throws IOException {
        writeSolution("print(total)");
        Files.writeString(source, Files.readString(source).replace("weight[car]", "weight[-event]"));
        open(Sample.STATEMENT_2, 0);
        runOnThisDay();
        assertThat(textOf("#sentence")).startsWith("Car 1 leaves space 2. Car 2 is first in the queue");
    }

    @Test
    void aRightAnswerIsNoPassAndAChangedSourceIsToldOnReturn() throws IOException {
        writeSolution("print(total)");
        runOnThisDay();
        assertThat(textOf("#verdict")).isEqualTo("Right on this day");
        assertThat(exists(".verdict:passed")).isFalse();
        assertThat(shownTexts(".stream")).containsExactly("▶ Output");
        for (String ending : List.of("print(total)", "print(0)", "print(total)")) {
            writeSolution(ending);
            leaveAndComeBack();
            assertThat(isVisible("#sourceChanged")).isEqualTo(ending.equals("print(0)"));
        }
        open(Sample.STATEMENT_2, 0);
        assertThat(isVisible("#otherDay")).isTrue();
    }

    @Test
    void aFloodShowsItsStartAndItsEndAndAnAnswerFileHidesNoOutput() throws IOException {
        writeSolution("print(total)\nwhile total == 305500: print('x' * 99)");
        runOnThisDay();
        assertThat(textOf("#verdict")).isEqualTo("✗ Too much output");
        assertThat(unfold("Output"))
                .startsWith("305500\nxxx")
                .contains("bytes are left out")
                .hasSizeLessThan(70_000);
        assertThat(String.join(" ", shownTexts(".stream"))).contains("by then");
        writeSolution("print('working'); print(total, file=open('garage.out', 'w'))");
        runOnThisDay();
        assertThat(textOf("#verdict")).isEqualTo("Right on this day");
        assertThat(read(() ->
                        lookup(".stream .text-area").queryTextInputControl().getText()))
                .isEqualTo("working");
        assertThat(unfold("The file garage.out")).isEqualTo("305500");
    }

    @Test
    void itAsksForASolutionAndThenRunsOnlyThatDayAndF6KeepsTheSeed() {
        push(KeyCode.SHIFT, KeyCode.F6);
        awaitForm();
        fill(0, CommandText.join(Solutions.flawed("crash")));
        fill(1, "60");
        clickOn("A command").clickOn(".dialog-pane .button:default");
        backToWindow();
        Callable<CheckResult> result =
                () -> app.checkModel.stateProperty().get().outcome().orElseThrow();
        assertThat(read(result).report().ownInput()).isPresent();
        CheckResult wrong = CheckJourneyTest.wrongSpace();
        interact(() -> app.checkModel.show(new CheckResult(
                new Solution.Command(Solutions.flawed("crash")),
                new CheckOptions(0, 77, Duration.ofSeconds(60), Optional.empty(), false),
                wrong.report(),
                List.of())));
        awaitJobs();
        runOnThisDay();
        push(KeyCode.F6);
        awaitJobs();
        assertThat(read(result).options().seed()).isEqualTo(77);
        assertThat(read(result).report().failure().orElseThrow().ownInput()).isEmpty();
    }

    @Test
    void theFormAndTheTabRunByMouseAndEveryDayOfARunIsItsOwn() throws IOException {
        writeSolution("for k in range(1, next(numbers) + 1): print('#%d' % k, day(numbers))");
        Files.writeString(source, Files.readString(source).replace("total = day(numbers)\n", ""));
        Path file = open("days.in", "2\n" + QUEUE + "\n1 1 2 3 1 -1");
        clickOn("Check a solution…");
        awaitForm();
        clickAt(() -> point(from(lookup(".dialog-pane").<Node>query())
                .lookup("Run on this day")
                .<Node>query()));
        backToWindow();
        assertThat(textOf("#verdict")).isEqualTo("Right on all 2 days");

        Files.writeString(source, Files.readString(source).replace("day(numbers))", "day(numbers) // (2 - k))"));
        Files.writeString(file, "1 1 1 1 1 -1");
        leaveAndComeBack();
        clickOn("#runButton");
        awaitJobs();
        assertThat(textOf("#verdict")).isEqualTo("✗ Crash");
        assertThat(shownTexts(".check-page"))
                .anyMatch(words -> words.contains("the text that days.in had before it was changed"));
        interact(() -> app.openDocument.chooseDay(2));
        assertThat(isVisible("#otherDay")).isFalse();
    }

    @Test
    void itIsRefusedInPracticeAndWhileTheTextIsInvalid() {
        shortcut(KeyCode.R);
        runOnThisDay();
        assertThat(shownTexts("#status")).contains("Leave practice first: a run would show the answers.");
        shortcut(KeyCode.R);
        shortcut(KeyCode.DIGIT4);
        interact(() -> {
            lookup(".input-area").<CodeArea>query().replaceText("1 1 oops");
            app.checkModel.runOnThisDay(() -> {});
        });
        awaitJobs();
        assertThat(textOf(".banner .detail")).contains("oops");
        assertThat(read(() -> app.checkModel.stateProperty().get())).isInstanceOf(CheckState.NotStarted.class);
    }
}
