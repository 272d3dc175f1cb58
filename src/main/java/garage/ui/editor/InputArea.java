package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.ui.document.DocumentEditor;
import garage.ui.view.ContextMenuKeys;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;

/**
 * The text area. It keeps plain keys from the window's shortcuts, and takes no paste that is too large to edit.
 *
 * <p>It scrolls by three rules, the strongest first. A click acts on the text that was under the pointer. A key that edits or
 * moves the caret shows the caret. Otherwise the view moves only when the user asks, or to keep a visible caret visible.
 */
final class InputArea extends CodeArea {
    private static final EventPattern<Event, ? extends Event> COPY_KEYS = EventPattern.anyOf(
            EventPattern.keyPressed(KeyCode.C, KeyCombination.SHORTCUT_DOWN),
            EventPattern.keyPressed(KeyCode.INSERT, KeyCombination.SHORTCUT_DOWN));

    private final DocumentEditor editor;
    private boolean edited;
    private List<Integer> marked = List.of();

    InputArea(DocumentEditor editor) {
        this.editor = editor;
        getStyleClass().add("input-area");
        // Scrolling sideways after a comment would take the numbers out of view.
        setWrapText(true);
        setAccessibleText(text("editor.area"));
        setContextMenu(new EditMenu(this));
        ContextMenuKeys.install(this, getContextMenu());
        // An edit moves the marked lines, and a new line takes the style of the one that it splits.
        multiPlainChanges().subscribe(changes -> edited = true);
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
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::moveCaretOnRightClick);
        // A Mac opens the menu on the press, and a finger that then slips would select.
        addEventFilter(MouseEvent.MOUSE_DRAGGED, event -> {
            if (getContextMenu().isShowing()) {
                event.consume();
            }
        });
        steerView();
    }

    /** On a Mac, Control with a click is a right click. */
    private void moveCaretOnRightClick(MouseEvent event) {
        if (event.getButton() == MouseButton.SECONDARY || (event.isControlDown() && !event.isShiftDown())) {
            hideContextMenu();
            // Windows opens the menu on release.
            // Until then the tabs would take the keyboard, and play would move the caret.
            requestFocus();
            event.consume();
            int place = hit(event.getX(), event.getY()).getInsertionIndex();
            if (place < getSelection().getStart() || place > getSelection().getEnd()) {
                moveTo(place);
            }
        }
    }

    /** The view goes to the caret for Tab and for an edit. A change of size only keeps it there, and never under a held button. */
    private void steerView() {
        sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(owner -> followCaretIf(isFocusVisible()));
        multiPlainChanges().subscribe(changes -> requestFollowCaret());
        layoutBoundsProperty().subscribe((before, now) -> followCaretIf(!isPressed() && wasCaretIn(before)));
        // RichTextFX goes to the caret after each of its keys, but copying neither edits nor moves it.
        Nodes.addInputMap(this, InputMap.consume(COPY_KEYS, event -> copy()));
    }

    private void followCaretIf(boolean condition) {
        if (condition) {
            requestFollowCaret();
        }
    }

    /** As the text was last laid out; {@code getCaretBounds} would lay it out again first. */
    private boolean wasCaretIn(Bounds view) {
        Node caret = getCaretSelectionBind().getUnderlyingCaret();
        boolean isOnAShownLine = Stream.iterate(caret.getParent(), Objects::nonNull, Node::getParent)
                .takeWhile(Node::isVisible)
                .anyMatch(this::equals);
        return isOnAShownLine && view.intersects(sceneToLocal(caret.localToScene(caret.getLayoutBounds())));
    }

    @Override
    public void paste() {
        String pasted = Clipboard.getSystemClipboard().getString();
        if (pasted != null) {
            editor.admitPaste(
                            getText(0, getSelection().getStart()),
                            pasted,
                            getText(getSelection().getEnd(), getLength()))
                    .ifPresent(this::replaceSelection);
        }
    }

    /** Gives each of two lines a style class and takes it from all others; line 0 is none. */
    void markLines(int current, int error) {
        int lines = getParagraphs().size();
        (edited ? IntStream.rangeClosed(1, lines).boxed() : marked.stream())
                .filter(line -> line >= 1
                        && line <= lines
                        && !getParagraph(line - 1).getParagraphStyle().isEmpty())
                .forEach(line -> setParagraphStyle(line - 1, List.of()));
        edited = false;
        marked = List.of(current, error);
        mark(current, "current");
        mark(error, "error");
    }

    private void mark(int line, String styleClass) {
        if (line >= 1 && line <= getParagraphs().size()) {
            setParagraphStyle(line - 1, List.of(styleClass));
        }
    }

    /** Puts the caret at the end of a line, in view. */
    void goTo(int line) {
        int paragraph = Math.min(line, getParagraphs().size()) - 1;
        moveTo(paragraph, getParagraphLength(paragraph));
        showParagraphInViewport(paragraph);
    }

    /** The caret's place and the view's. Running the result goes back there, as nearly as the text then allows. */
    Runnable place() {
        int line = getCurrentParagraph();
        int column = getCaretColumn();
        boolean isLaidOut = !getVisibleParagraphs().isEmpty();
        int top = isLaidOut ? firstVisibleParToAllParIndex() : 0;
        Node margin = isLaidOut ? getParagraphGraphic(top) : null;
        double hidden = margin == null ? 0 : -margin.getParent().getLayoutY();
        return () -> {
            int last = getParagraphs().size() - 1;
            moveTo(Math.min(line, last), Math.min(column, getParagraphLength(Math.min(line, last))));
            // A new text has asked for the caret to be shown, and a layout gets that done with.
            layout();
            showParagraphAtTop(Math.min(top, last));
            layout();
            scrollYBy(hidden);
        };
    }
}
