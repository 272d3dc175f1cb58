package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import garage.Days;
import garage.input.Sample;
import garage.input.strict.StrictText;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.Bounds;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is typed or pasted in the editor goes where the user is looking. */
class CaretJourneyTest extends WindowRig {
    /** Of the third event, after 1 + 16 + 40 lines of numbers. */
    private static final int MARKED = 60;

    /** Each ends with the keyboard in the editor. */
    enum Way {
        BUTTON(test -> test.clickOn("Edit input")),
        SHORTCUT(test -> test.shortcut(KeyCode.DIGIT4)),
        TAB(test -> {
            test.clickOn("Input");
            for (int presses = 0; presses < 50 && !test.read(() -> test.area().isFocused()); presses++) {
                test.type(KeyCode.TAB);
            }
        }),
        STEPPING_BETWEEN_TWO_VISITS(test -> {
            test.shortcut(KeyCode.DIGIT4);
            test.type(KeyCode.ESCAPE, KeyCode.END, KeyCode.LEFT);
            test.shortcut(KeyCode.DIGIT4);
        }),
        STEPPING_BEHIND_ANOTHER_TAB(test -> {
            test.shortcut(KeyCode.DIGIT4);
            test.shortcut(KeyCode.DIGIT1);
            test.type(KeyCode.END);
            test.shortcut(KeyCode.DIGIT4);
        }),
        A_JUMP(test -> {
            test.shortcut(KeyCode.DIGIT4);
            test.shortcut(KeyCode.L);
        }),
        RELOAD(test -> test.clickOn("Edit input").type(KeyCode.F5)),
        TIDY(test -> test.clickOn("Edit input").write(" # note").clickOn("Tidy")),
        AFTER_PRACTICE(test -> {
            test.shortcut(KeyCode.DIGIT4);
            test.shortcut(KeyCode.R);
            test.shortcut(KeyCode.R);
            test.shortcut(KeyCode.DIGIT4);
        });

        private final Consumer<CaretJourneyTest> steps;

        Way(Consumer<CaretJourneyTest> steps) {
            this.steps = steps;
        }
    }

    @BeforeEach
    void openALongDay() throws IOException {
        open("day.in", StrictText.of(Sample.BUSY_DAY.day()));
        type(KeyCode.RIGHT, 3);
    }

    private CodeArea area() {
        return lookup(".input-area").query();
    }

    /** The caret's line, which must be in view. */
    private int caretLine() {
        awaitJobs();
        settle();
        return read(() -> {
            Bounds caret = area().getCaretBounds().orElseThrow(() -> new AssertionError("the caret is out of view"));
            Bounds view = area().localToScreen(area().getLayoutBounds());
            assertThat(caret.getMinY()).isBetween(view.getMinY() - 1, view.getMaxY() - caret.getHeight() + 1);
            return area().getCurrentParagraph() + 1;
        });
    }

    private void rightClickOn(int line, boolean asOnAMac) {
        if (asOnAMac) {
            press(KeyCode.CONTROL);
        }
        clickAt(
                () -> {
                    int start = area().getAbsolutePosition(line - 1, 0);
                    Bounds first =
                            area().getCharacterBoundsOnScreen(start, start + 1).orElseThrow();
                    return point(first.getMinX() + 1, first.getCenterY());
                },
                asOnAMac ? MouseButton.PRIMARY : MouseButton.SECONDARY);
        release(KeyCode.CONTROL);
    }

    @ParameterizedTest
    @EnumSource
    void theCaretIsInViewOnTheMarkedLine(Way way) {
        way.steps.accept(this);
        assertThat(read(() -> area().isFocused())).isTrue();
        assertThat(caretLine()).isEqualTo(MARKED - 3 + step());
    }

    @Test
    void theCaretStaysInViewWhenAnErrorTakesRoom() {
        clickOn("Edit input").write("x");
        assertThat(caretLine()).isEqualTo(MARKED);
        assertThat(textOf("#finding")).startsWith("Line " + MARKED);
    }

    @Test
    void anEditThatShortensTheDayAndAReturnToItKeepTheCaret() {
        type(KeyCode.END).clickOn("Edit input");
        interact(() -> {
            area().replaceText(StrictText.of(Days.rush(2, 30, 9)));
            area().moveTo(1, 0);
        });
        assertThat(caretLine()).isEqualTo(2);
        type(KeyCode.ESCAPE);
        interact(() -> area().showParagraphAtTop(MARKED));
        shortcut(KeyCode.DIGIT4);
        assertThat(caretLine()).isEqualTo(2);
    }

    @Test
    void playDoesNotMoveTheCaretOfSomeoneWhoIsTyping() {
        type(KeyCode.SPACE).clickOn("Edit input");
        interact(() -> clock.advance(5));
        assertThat(step()).isGreaterThan(4);
        assertThat(caretLine()).isEqualTo(MARKED + 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRightClickMovesTheCaretUnlessItIsInTheSelection(boolean asOnAMac) {
        clickOn("Edit input");
        settle();
        interact(() -> area().showParagraphAtTop(MARKED - 10));
        rightClickOn(MARKED - 5, asOnAMac);
        interact(() -> {
            area().hideContextMenu();
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "7"));
            area().paste();
        });
        assertThat(read(() -> area().getText(MARKED - 6)))
                .isEqualTo("7"
                        + StrictText.of(Sample.BUSY_DAY.day()).lines().toList().get(MARKED - 6));

        interact(() -> area().selectRange(MARKED - 5, 0, MARKED - 2, 0));
        rightClickOn(MARKED - 3, asOnAMac);
        assertThat(read(() -> area().getSelectedText())).hasLineCount(3);
        interact(() -> area().hideContextMenu());
        rightClickOn(MARKED - 7, asOnAMac);
        assertThat(read(() -> area().getSelectedText())).isEmpty();
        assertThat(caretLine()).isEqualTo(MARKED - 7);
    }
}
