package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.input.LineOutline;
import garage.input.SourceText;
import garage.ui.details.PageController;
import garage.ui.document.DocumentEditor;
import garage.ui.document.DocumentSaver;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.playback.Moment;
import garage.ui.playback.Narration;
import garage.ui.playback.Player;
import garage.ui.view.FlickerFilter;
import garage.ui.view.Theme;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;

/** Keeps the text area and the document in step, and shows what the reader made of the text. */
public final class EditorController implements PageController {
    private static final PseudoClass ERROR = PseudoClass.getPseudoClass("error");
    private static final double WIDTH_EMS = 25;
    private static final int LINES_ABOVE_ERROR = 8;
    private static final SourceText EMPTY = SourceText.of("");

    private final OpenDocument openDocument;
    private final Player player;
    private final DocumentEditor editor;
    private final DocumentSaver saver;
    private final Theme theme;
    private final InputArea area;
    private final ObjectProperty<LineOutline> outline = new SimpleObjectProperty<>(new LineOutline(EMPTY));
    private final IntegerProperty currentLine = new SimpleIntegerProperty();
    private final IntegerProperty errorLine = new SimpleIntegerProperty();
    private final BooleanProperty editable = new SimpleBooleanProperty();
    private SourceText shownText = EMPTY;
    private int shownSerial = -1;
    private Optional<Path> shownFile = Optional.empty();
    private boolean copying;

    @FXML
    private Pane page;

    @FXML
    private StackPane holder;

    @FXML
    private Label tooLarge;

    @FXML
    private Label finding;

    @FXML
    private Button tidyButton;

    @FXML
    private Button errorButton;

    public EditorController(
            OpenDocument openDocument, Player player, DocumentEditor editor, DocumentSaver saver, Theme theme) {
        this.openDocument = openDocument;
        this.player = player;
        this.editor = editor;
        this.saver = saver;
        this.theme = theme;
        area = new InputArea(editor);
    }

    @FXML
    private void initialize() {
        VirtualizedScrollPane<CodeArea> scroller = new VirtualizedScrollPane<>(area);
        scroller.visibleProperty().bind(editable);
        tooLarge.visibleProperty().bind(editable.not());
        holder.getChildren().add(scroller);
        page.prefWidthProperty().bind(theme.emProperty().multiply(WIDTH_EMS));
        tidyButton.disableProperty().bind(errorLine.greaterThan(0));
        errorButton.visibleProperty().bind(errorLine.greaterThan(0).and(editable));
        area.setParagraphGraphicFactory(new Margin(outline, currentLine, errorLine));
        area.multiPlainChanges().subscribe(changes -> {
            if (!copying) {
                copy(() -> editor.edit(area.getText()));
            }
        });
        openDocument.stateProperty().subscribe(this::show);
        FlickerFilter.follow(
                openDocument.stateProperty(), DocumentState.BeingRead.class::isInstance, this::showFinding);
        openDocument.playback().momentProperty().subscribe(this::followPlayback);
        // Keys that were pressed while this page was built are already waiting.
        goToMark();
    }

    @Override
    public void takeFocus() {
        area.requestFocus();
        area.requestFollowCaret();
    }

    private void copy(Runnable change) {
        copying = true;
        try {
            change.run();
        } finally {
            copying = false;
        }
    }

    private void show(DocumentState state) {
        SourceText text = state.document().text();
        boolean isAnotherDocument = shownSerial != openDocument.serial();
        boolean isReloaded = isAnotherDocument
                && state instanceof DocumentState.Valid
                && shownFile.isPresent()
                && shownFile.equals(state.document().file());
        shownFile = state.document().file();
        if (!isAnotherDocument && text.equals(shownText)) {
            return;
        }
        shownSerial = openDocument.serial();
        shownText = text;
        // What was typed is in the area already, and stays there however long it has grown.
        if (!copying) {
            // Tidy can be undone, but undo must never bring back another document's text.
            boolean keepsHistory = !isAnotherDocument && editable.get();
            Runnable findPlace = isReloaded ? area.place() : this::goToMark;
            editable.set(text.isEditable());
            area.getUndoManager().preventMerge();
            copy(() -> area.replaceText(editable.get() ? text.text() : ""));
            area.getUndoManager().preventMerge();
            area.moveTo(0);
            area.showParagraphAtTop(0);
            // Later, because playback hears of the new text after the editor does.
            Platform.runLater(findPlace);
            if (!keepsHistory) {
                area.getUndoManager().forgetHistory();
            }
        }
        outline.set(new LineOutline(editable.get() ? text : EMPTY));
    }

    private void showFinding(DocumentState state) {
        errorLine.set(state instanceof DocumentState.Invalid invalid ? invalid.line() : 0);
        finding.setText(describe(state));
        finding.pseudoClassStateChanged(ERROR, state instanceof DocumentState.Invalid);
        markLines();
    }

    private static String describe(DocumentState state) {
        if (state instanceof DocumentState.Invalid invalid) {
            return text("line.says", invalid.line(), invalid.reason());
        }
        if (state instanceof DocumentState.BeingRead) {
            return text("job.reading", state.document().name());
        }
        return state.shown().input().notices().stream()
                .map(notice -> "\n" + text("line.says", notice.line(), notice.text()))
                .collect(Collectors.joining(
                        "",
                        state.shown().isFinished()
                                ? text("editor.valid")
                                : Narration.whatMayFollow(state.shown().timeline()),
                        ""));
    }

    /** The caret goes with the mark, but neither play nor an edit takes it from someone who is typing. */
    private void followPlayback(Moment before, Moment now) {
        markLines();
        boolean isAJump =
                before.timeline() == now.timeline() && !player.playingProperty().get();
        if (isAJump || !area.isFocused()) {
            goToMark();
        }
    }

    private void goToMark() {
        if (errorLine.get() > 0) {
            area.goTo(errorLine.get());
            area.showParagraphAtTop(Math.max(0, area.getCurrentParagraph() - LINES_ABOVE_ERROR));
        } else if (currentLine.get() > 0) {
            area.goTo(currentLine.get());
        } else if (openDocument.state() instanceof DocumentState.Unfinished early
                && early.shown().timeline().lastStep() == 0) {
            // That is where the first event goes.
            area.goTo(Integer.MAX_VALUE);
        }
    }

    private void markLines() {
        int day = openDocument.state().shown().day();
        currentLine.set(
                errorLine.get() > 0
                        ? 0
                        : outline.get().lineOf(day, openDocument.playback().step()));
        area.markLines(currentLine.get(), errorLine.get());
    }

    @FXML
    private void goToError() {
        goToMark();
        takeFocus();
    }

    @FXML
    private void save() {
        saver.save();
    }

    @FXML
    private void saveAs() {
        saver.saveAs();
    }

    /** The text takes the keyboard, so that Ctrl+Z undoes it. */
    @FXML
    private void tidy() {
        editor.tidy();
        takeFocus();
    }
}
