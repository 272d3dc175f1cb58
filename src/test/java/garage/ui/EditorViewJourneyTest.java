package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.stage.WindowHelper;
import garage.Days;
import garage.input.strict.StrictText;
import garage.ui.dialogs.Answer;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What may scroll the editor, crossed with a caret in view and out of it, and with a selection and without. */
class EditorViewJourneyTest extends WindowRig {
    /** Lines count from 0 here. */
    private static final int TOP = 40;

    private static final int UNDER_THE_POINTER = TOP + 4;
    private static final int FAR_BELOW = 150;

    /** The selection starts above the view, so it covers what is under the pointer. */
    private record Start(boolean isCaretInView, boolean hasSelection) {}

    private static final List<Start> STARTS =
            List.of(new Start(true, false), new Start(true, true), new Start(false, false), new Start(false, true));

    enum Press {
        CLICK(MouseButton.PRIMARY, 0),
        DRAG(MouseButton.PRIMARY, 2),
        RIGHT_CLICK(MouseButton.SECONDARY, 0);

        private final MouseButton button;
        private final int linesDown;

        Press(MouseButton button, int linesDown) {
            this.button = button;
            this.linesDown = linesDown;
        }
    }

    enum Request {
        BUTTON(test -> test.type(KeyCode.ESCAPE), test -> test.clickOn("Edit input")),
        SHORTCUT(test -> test.type(KeyCode.ESCAPE), test -> test.shortcut(KeyCode.DIGIT4)),
        TAB(test -> test.push(KeyCode.SHIFT, KeyCode.TAB), test -> test.type(KeyCode.TAB)),
        SHIFT_TAB(test -> test.type(KeyCode.TAB), test -> test.push(KeyCode.SHIFT, KeyCode.TAB)),
        TIDY(test -> test.type(KeyCode.ESCAPE), test -> test.clickOn("Tidy")),
        ARROW(test -> {}, test -> test.type(KeyCode.RIGHT)),
        SPACE(test -> {}, test -> test.write(' ')),
        PASTE_FROM_THE_MENU(
                test -> {},
                test -> test.interact(() -> {
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, " "));
                    test.area().paste();
                }));

        private final Consumer<EditorViewJourneyTest> before;
        private final Consumer<EditorViewJourneyTest> action;

        Request(Consumer<EditorViewJourneyTest> before, Consumer<EditorViewJourneyTest> action) {
            this.before = before;
            this.action = action;
        }
    }

    enum Other {
        LOWER_WINDOW(test -> test.interact(() -> test.stage.setHeight(680))),
        HIGHER_WINDOW(test -> test.interact(() -> test.stage.setHeight(900))),
        NARROWER_WINDOW(test -> test.interact(() -> test.stage.setWidth(820))),
        LARGER_TEXT(test -> test.shortcut(KeyCode.EQUALS)),
        SMALLER_TEXT(test -> test.shortcut(KeyCode.MINUS)),
        OTHER_THEME(test -> test.shortcut(KeyCode.D)),
        ERROR_MESSAGE(test ->
                test.interact(() -> test.lookup("#finding").queryLabeled().setText("an error\n".repeat(4)))),
        COPY(test -> test.shortcut(KeyCode.C)),
        SAVE(test -> test.shortcut(KeyCode.S)),
        RELOAD(EditorViewJourneyTest::reload),
        MENU(test -> test.clickOn("_View").clickOn("_View")),
        ANOTHER_WINDOW(test -> {
            test.interact(() -> WindowHelper.setFocused(test.stage, false));
            test.interact(() -> WindowHelper.setFocused(test.stage, true));
        });

        private final Consumer<EditorViewJourneyTest> action;

        Other(Consumer<EditorViewJourneyTest> action) {
            this.action = action;
        }
    }

    private final String day = StrictText.of(Days.rush(4, 60, 9));

    @BeforeEach
    void openALongDay() throws IOException {
        open("day.in", day);
        shortcut(KeyCode.DIGIT4);
    }

    private CodeArea area() {
        return lookup(".input-area").query();
    }

    /** A caret in view is on the last whole line, which a smaller editor loses first. */
    private void arrange(Start start) {
        awaitJobs();
        interact(() -> area().showParagraphAtTop(TOP));
        settle();
        interact(() -> {
            int line = start.isCaretInView() ? area().lastVisibleParToAllParIndex() - 1 : FAR_BELOW;
            area().selectRange(start.hasSelection() ? 0 : line, 0, line, 0);
        });
        settle();
        assertThat(topLine()).isEqualTo(TOP);
        assertThat(isCaretInView()).isEqualTo(start.isCaretInView());
    }

    private void reload() {
        dialogs.answer = Answer.NO;
        type(KeyCode.F5);
        awaitJobs();
    }

    private void startAgain() {
        interact(() -> {
            area().hideContextMenu();
            app.settings.textSize.set(100);
            stage.setWidth(1280);
            stage.setHeight(800);
            area().replaceText(day);
            area().requestFocus();
        });
    }

    private int topLine() {
        settle();
        return read(() ->
                area().getText(0, area().hit(200, 6).getInsertionIndex()).split("\n", -1).length - 1);
    }

    private boolean isCaretInView() {
        settle();
        return read(() -> {
            Bounds view = area().localToScreen(area().getLayoutBounds());
            return area().getCaretBounds()
                    .filter(caret -> caret.getMinY() >= view.getMinY() - 1 && caret.getMaxY() <= view.getMaxY() + 1)
                    .isPresent();
        });
    }

    private void pointAt(int line) {
        robotContext().getMouseRobot().move(read(() -> {
            int start = area().getAbsolutePosition(line, 0);
            Bounds first = area().getCharacterBoundsOnScreen(start, start + 1).orElseThrow();
            return new Point2D(first.getMinX() + 1, first.getCenterY());
        }));
    }

    @ParameterizedTest
    @EnumSource
    void theMouseActsOnWhatWasUnderIt(Press press) {
        for (Start start : STARTS) {
            type(KeyCode.ESCAPE);
            arrange(start);
            pointAt(UNDER_THE_POINTER);
            press(press.button);
            assertThat(topLine()).as("%s", start).isEqualTo(TOP);
            pointAt(UNDER_THE_POINTER + press.linesDown);
            release(press.button);

            assertThat(topLine()).as("%s", start).isEqualTo(TOP);
            assertThat(read(() -> stage.getScene().getFocusOwner() == area())).isTrue();
            if (press == Press.CLICK || !start.hasSelection()) {
                assertThat(read(() -> area().getCurrentParagraph())).isEqualTo(UNDER_THE_POINTER + press.linesDown);
            }
            startAgain();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aKeyOrACommandBringsTheCaretIntoView(Request request) {
        for (Start start : STARTS) {
            request.before.accept(this);
            arrange(start);
            request.action.accept(this);
            awaitJobs();

            assertThat(read(() -> area().isFocused())).isTrue();
            assertThat(isCaretInView()).as("%s", start).isTrue();
            startAgain();
        }
    }

    @ParameterizedTest
    @EnumSource
    void nothingElseGoesToTheCaretOrLosesIt(Other other) {
        for (Start start : STARTS) {
            arrange(start);
            other.action.accept(this);

            assertThat(isCaretInView()).as("%s", start).isEqualTo(start.isCaretInView());
            if (!start.isCaretInView()) {
                assertThat(topLine()).as("%s", start).isEqualTo(TOP);
            }
            startAgain();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void reloadingAChangedFileKeepsTheViewAndTheCaretsLine(boolean isTyping) throws IOException {
        interact(() -> app.player.seek(9));
        if (!isTyping) {
            type(KeyCode.ESCAPE);
        }
        for (Start start : STARTS) {
            arrange(start);
            interact(() -> area().scrollYBy(7));
            settle();
            Callable<List<Number>> place =
                    () -> List.of(area().getCurrentParagraph(), Math.round(area().getEstimatedScrollY()));
            List<Number> before = read(place);
            Files.writeString(folder.resolve("day.in"), day + "# " + start);
            reload();
            settle();
            assertThat(read(() -> area().getText())).endsWith(start.toString());
            assertThat(read(place)).as("%s", start).isEqualTo(before);
        }
    }
}
