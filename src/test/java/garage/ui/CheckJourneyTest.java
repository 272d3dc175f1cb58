package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Solutions;
import garage.check.CheckOptions;
import garage.check.CheckResult;
import garage.check.Notes;
import garage.check.Programs;
import garage.check.Report;
import garage.check.Solution;
import garage.check.trial.CommandText;
import garage.check.trial.Finding;
import garage.check.trial.Program;
import garage.input.Sample;
import garage.simulation.Attendant;
import garage.ui.check.CheckState;
import garage.ui.dialogs.Answer;
import garage.ui.settings.CheckChoice;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class CheckJourneyTest extends WindowRig {
    static CheckResult resultOf(Program program) {
        CheckOptions options = new CheckOptions(0, 1, Duration.ofSeconds(2), Optional.empty(), false);
        return new CheckResult(
                Solution.Source.named("mine.py"), options, Programs.check(program, new Notes(), 200), List.of());
    }

    /** Charges a car that has waited at space 1, wherever it parks. */
    static CheckResult wrongSpace() {
        return resultOf(Programs.answering(day -> new Attendant(day) {
            @Override
            protected long fee(int car, int space, boolean waited) {
                return day.fee(car, waited ? 1 : space);
            }
        }.work()));
    }

    private void check(String... flaw) {
        clickOn("Check a solution…");
        awaitForm();
        fill(0, CommandText.join(Solutions.flawed(flaw)));
        fill(1, "60");
        clickOn("A command").clickOn(".dialog-pane .button:default");
    }

    @Test
    void aFailingDayOpensAndOneKeyChecksAgainInTheNextWindow() {
        assertThat(shownTexts(".side-panel")).doesNotContain("Check");
        check("crash");
        backToWindow();
        assertThat(stage.getTitle()).startsWith("failing.in");
        assertThat(textOf("#verdict")).isEqualTo("✗ Crash");

        openWindow(1280, 800);
        targetWindow(stage).push(KeyCode.F6);
        awaitJobs();
        assertThat(stage.getTitle()).startsWith("failing.in");
    }

    @Test
    void theFormShowsTheEndOfALongPathWithOrWithoutTheFocus() {
        String path = "a long folder name/".repeat(9) + "mine.py";
        interact(() -> app.settings.check.set(new CheckChoice(false, path, 2)));
        clickOn("Check a solution…");
        awaitForm();
        TextField field = read(() -> lookup("#solution").query());
        for (boolean focused : List.of(true, false)) {
            await(() -> field.isFocused() == focused);
            settle();
            assertThat(read(() -> {
                        Node text = field.lookup("Text");
                        return field.sceneToLocal(text.localToScene(text.getLayoutBounds()))
                                .getMaxX();
                    }))
                    .isBetween(field.getWidth() / 2, field.getWidth());
            type(KeyCode.TAB);
        }
    }

    @Test
    void aWrongChargeShowsInTheTableTheLotTheSummaryAndAPicture() throws IOException {
        interact(() -> app.checkModel.show(wrongSpace()));
        awaitJobs();
        assertThat(textOf("#position")).isEqualTo("Event 4 of 6");
        assertThat(shownTexts(".car-row:differs")).containsExactly("3", "space 2, $3,600", "✗ space 1, $6,000");
        assertThat(shownTexts(".wrong-charge-words"))
                .singleElement()
                .asString()
                .startsWith("✗ Your program charges car 3 here");
        assertThat(List.of(textOf("#revenue"), textOf("#programTotal"))).containsExactly("$10,700", "$13,100");
        for (boolean dark : List.of(true, false)) {
            interact(() -> app.settings.dark.set(dark));
            assertThat(read(() -> Audit.contrast(stage.getScene()))).isEmpty();
            assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
        }

        dialogs.file = Optional.of(folder.resolve("marked.png"));
        shortcut(KeyCode.P);
        BufferedImage picture = ImageIO.read(folder.resolve("marked.png").toFile());
        assertThat(picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .contains(0xFFFF9492);

        clickOn(".car-row");
        assertThat(step()).isEqualTo(1);
        assertThat(exists(".wrong-charge-words")).isFalse();
    }

    @Test
    void aResultFromTheCommandLineAnswersToClicksAndSteps() {
        CheckResult wrong = wrongSpace();
        openWindow(1280, 800, opened -> opened.checkModel.show(wrong));
        awaitJobs();
        interact(() -> app.player.seek(1));
        assertThat(shownTexts(".car-row:current")).startsWith("1");
        assertThat(textOf("#programTotal")).as("the whole day's, at any step").isEqualTo("$13,100");
        interact(() -> lookup("▶ Output").queryButton().fire());
        assertThat(exists(".stream .text-area")).isTrue();
    }

    @Test
    void theResultOutlivesTypingAndNeverReplacesEdits() {
        shortcut(KeyCode.DIGIT4);
        write("#");
        interact(() -> app.checkModel.show(wrongSpace()));
        shortcut(KeyCode.DIGIT4);
        write("#");
        shortcut(KeyCode.DIGIT5);
        assertThat(stage.getTitle()).startsWith("busy-day.in (edited)");
        assertThat(textOf("#verdict")).isEqualTo("✗ Wrong answer");
        assertThat(dialogs.asked).isEmpty();

        dialogs.answer = Answer.NO;
        clickOn("Show the day");
        awaitJobs();
        assertThat(dialogs.asked).containsExactly("UNSAVED_EDITS busy-day.in");
        assertThat(stage.getTitle()).startsWith("failing.in");
    }

    @Test
    void aCrashShowsTheSourceAroundItsLine() {
        CheckResult crash = resultOf(Programs.oneDay(day -> Programs.crashed()));
        Report.Failure found = crash.report().failure().orElseThrow();
        Finding place = new Finding(
                "it crashes here", Optional.of(new Finding.Place("mine.py", 8, 7, List.of("  if a:", "    b()"))));
        Report report = new Report.Failure(
                OptionalInt.of(1),
                found.first(),
                found.smallest(),
                List.of(),
                Optional.empty(),
                List.of(place),
                0,
                Optional.empty());
        interact(() -> app.checkModel.show(new CheckResult(crash.solution(), crash.options(), report, List.of())));
        awaitJobs();
        assertThat(shownTexts(".check-finding"))
                .containsExactly("Line 8: it crashes here", "7", "if a:", "▶ 8", "  b()");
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
        assertThat(textOf("#verdict")).isEqualTo("The check did not finish");
    }

    private void show(CheckResult result) {
        interact(() -> app.checkModel.show(result));
        awaitJobs();
        settle();
    }

    @Test
    void theVerdictAndTheMistakeNeedNoScrollingAndKeysScrollTheRest() {
        openWindow(1280, 570);
        show(resultOf(Programs.answering(day -> new Attendant(day) {
            @Override
            protected long fee(int car, int space, boolean waited) {
                return waited ? 0 : day.fee(car, space);
            }
        }.work())));
        assertThat(textOf("#summary")).contains("never charges a car that had to wait");
        assertThat(read(() -> Audit.isScrolledAway(lookup("#summary").query()))).isFalse();
        shortcut(KeyCode.DIGIT5);
        interact(() -> stage.setHeight(500));
        await(() -> stage.getScene().getHeight() <= 500);
        settle();
        push(KeyCode.PAGE_DOWN);
        settle();
        assertThat(read(() -> Audit.isScrolledAway(lookup("#verdict").query()))).isTrue();
    }

    @Test
    void aCompileErrorCanBeCopiedAndTheEarlierDayIsNamedAsSuch() {
        CheckResult wrong = wrongSpace();
        show(wrong);
        String error = "a.c:2:3: error: no\n    2 | f(x);\n      |   ^";
        show(new CheckResult(
                wrong.solution(), wrong.options(), new Report.NotCompiled("a.c", error, "cc 1"), List.of()));
        assertThat(textOf("#verdict")).isEqualTo("✗ Compile error");
        assertThat(shownTexts(".compile-error")).containsExactly("a.c:2:3: error: no", "2 | f(x);\n  |   ^");
        assertThat(textOf(".banners .detail")).contains("from an earlier check");
        assertThat(exists(".wrong-charge-words")).isFalse();
        clickOn("Copy report");
        assertThat(read(() -> Clipboard.getSystemClipboard().getString())).contains(error, "cc 1");
        assertThat(shownTexts("#status")).contains("Copied the report.");
    }

    @Test
    void everyQuotedLineOfACompileErrorIsInOneBlock() {
        CheckResult wrong = wrongSpace();
        String quoted =
                "    4 |   int x = 1\n      |            ^\n      |            ;\n......\n   15 |   return 0;\n      |   ~~~~~~";
        show(new CheckResult(
                wrong.solution(),
                wrong.options(),
                new Report.NotCompiled("a.c", "a.c:4:12: error: no\n" + quoted + "\na note", "cc 1"),
                List.of()));
        assertThat(shownTexts(".compile-error")).containsExactly("a.c:4:12: error: no", quoted, "a note");
    }

    @Test
    void aPassAfterAFailureComesWithNoWarning() {
        show(wrongSpace());
        show(resultOf(Programs.answering(Programs::revenue)));
        assertThat(textOf("#verdict")).startsWith("✓ Passed");
        assertThat(exists(".banners .banner")).isFalse();
    }

    @Test
    void aSourceThatIsOpenedFillsInTheFormAndDoesNotRun() throws IOException {
        Path source = Files.writeString(folder.resolve("mine.PY"), "print(1)");
        interact(() -> app.loader.open(source, 0));
        awaitForm();
        assertThat(read(() -> lookup("#solution").queryTextInputControl().getText()))
                .isEqualTo(source.toString());
        push(KeyCode.ESCAPE);
        backToWindow();
        assertThat(read(() -> app.checkModel.stateProperty().get())).isInstanceOf(CheckState.NotStarted.class);
    }

    @Test
    void aPastedDayIsNotReplacedUnasked() {
        interact(() -> app.loader.paste("1 1 2 3 1 -1"));
        awaitJobs();
        show(wrongSpace());
        assertThat(stage.getTitle()).startsWith("pasted.in");
        assertThat(shownTexts("#otherDay")).contains("Show the day");
    }

    @Test
    void theTabSaysAtItsTopWheneverTheLotShowsAnotherDay() {
        show(wrongSpace());
        for (Runnable toAnotherDay : List.<Runnable>of(() -> open(Sample.STATEMENT_2, 0), () -> {
            shortcut(KeyCode.DIGIT4);
            interact(() -> lookup(".input-area").<CodeArea>query().replaceText("1 1 2 3 1 -1"));
        })) {
            assertThat(isVisible("#otherDay")).isFalse();
            toAnotherDay.run();
            shortcut(KeyCode.DIGIT5);
            settle();
            assertThat(shownTexts("#otherDay").get(0)).startsWith("The lot shows another day");
            assertThat(read(() -> lookup("#otherDay").query().getLayoutY())).isZero();
            assertThat(read(() -> Audit.layout(stage.getScene()))).isEmpty();
            assertThat(read(() -> Audit.contrast(stage.getScene()))).isEmpty();
            dialogs.answer = Answer.NO;
            clickOn("Show the day");
            awaitJobs();
        }
        assertThat(isVisible("#otherDay")).isFalse();
    }
}
