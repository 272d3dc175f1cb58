package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.input.SourceText;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/** The text area. It keeps plain keys from the window's shortcuts, and hands on a paste too large to show. */
final class InputArea extends CodeArea {
    private final Consumer<String> tooLarge;

    InputArea(Consumer<String> tooLarge) {
        this.tooLarge = tooLarge;
        getStyleClass().addAll("input-area", "first-stop");
        setAccessibleText(text("editor.area"));
        // Tab moves the focus on, as everywhere else.
        Nodes.addInputMap(this, InputMap.ignore(EventPattern.keyPressed(KeyCode.TAB, KeyCombination.SHIFT_ANY)));
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isShortcutDown()
                    && !event.isAltDown()
                    && !event.getText().isEmpty()
                    && event.getCode() != KeyCode.TAB) {
                event.consume();
            }
        });
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted == null) {
            return;
        }
        String plain = SourceText.of(pasted).text();
        String whole = getText(0, getSelection().getStart())
                + plain
                + getText(getSelection().getEnd(), getLength());
        if (SourceText.of(whole).isEditable()) {
            replaceSelection(plain);
            requestFollowCaret();
        } else {
            tooLarge.accept(whole);
        }
    }

    /** Gives each of two lines a style class and takes it from all others; line 0 is none. */
    void markLines(int current, int fault) {
        for (int paragraph = 0; paragraph < getParagraphs().size(); paragraph++) {
            List<String> style = paragraph + 1 == fault
                    ? List.of("fault")
                    : paragraph + 1 == current ? List.of("current") : List.of();
            if (getParagraph(paragraph).getParagraphStyle().size() + style.size() > 0) {
                setParagraphStyle(paragraph, style);
            }
        }
    }

    void reveal(int line) {
        if (line >= 1 && line <= getParagraphs().size()) {
            showParagraphInViewport(line - 1);
        }
    }
}
