package garage.ui.editor;

import static garage.ui.text.Messages.text;

import garage.input.InputFault;
import garage.input.Outline;
import garage.input.SourceText;
import garage.ui.document.Document;
import garage.ui.document.DocumentEditor;
import garage.ui.document.OpenDocument;
import garage.ui.view.Theme;
import java.util.Optional;
import java.util.stream.Collectors;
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
import org.jspecify.annotations.Nullable;

/** Keeps the text area and the document in step, and shows what the reader made of the text. */
public final class EditorController {
    private static final PseudoClass FAULT = PseudoClass.getPseudoClass("fault");
    private static final double WIDTH_EMS = 25;

    private final OpenDocument openDocument;
    private final DocumentEditor editor;
    private final Theme theme;
    private final InputArea area;
    private final ObjectProperty<Outline> outline = new SimpleObjectProperty<>(new Outline(SourceText.of("")));
    private final IntegerProperty currentLine = new SimpleIntegerProperty();
    private final IntegerProperty faultLine = new SimpleIntegerProperty();
    private final BooleanProperty editable = new SimpleBooleanProperty();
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
    private Button faultButton;

    public EditorController(OpenDocument openDocument, DocumentEditor editor, Theme theme) {
        this.openDocument = openDocument;
        this.editor = editor;
        this.theme = theme;
        area = new InputArea(editor::edit);
    }

    @FXML
    private void initialize() {
        VirtualizedScrollPane<CodeArea> scroller = new VirtualizedScrollPane<>(area);
        scroller.visibleProperty().bind(editable);
        tooLarge.visibleProperty().bind(editable.not());
        holder.getChildren().add(scroller);
        page.prefWidthProperty().bind(theme.emProperty().multiply(WIDTH_EMS));
        tidyButton.disableProperty().bind(faultLine.greaterThan(0));
        faultButton.visibleProperty().bind(faultLine.greaterThan(0).and(editable));
        area.setParagraphGraphicFactory(new Margin(outline, currentLine, faultLine));
        area.multiPlainChanges().subscribe(changes -> {
            if (!copying) {
                copy(() -> editor.edit(area.getText()));
            }
        });
        openDocument.documentProperty().subscribe(this::show);
        show(null, openDocument.document());
        openDocument.contentsProperty().subscribe(contents -> showFinding());
        openDocument.faultProperty().subscribe(fault -> showFinding());
        openDocument.playback().momentProperty().subscribe(moment -> followPlayback());
        area.focusedProperty().subscribe(focused -> {
            // Opening a faulty file lands on its fault; a click or a return to one's own edits keeps its place.
            if (focused
                    && area.getCaretPosition() == 0
                    && !area.isHover()
                    && !openDocument.document().isEdited()) {
                goToFault();
            }
        });
    }

    private void copy(Runnable change) {
        copying = true;
        change.run();
        copying = false;
    }

    private void show(@Nullable Document before, Document document) {
        if (before != null && before.text() == document.text()) {
            return;
        }
        editable.set(document.text().isEditable());
        outline.set(new Outline(editable.get() ? document.text() : SourceText.of("")));
        if (!copying) {
            copy(() -> area.replaceText(editable.get() ? document.text().text() : ""));
            area.moveTo(0);
            area.showParagraphAtTop(0);
            // Tidy can be undone, but undo must never bring back another document's text.
            if (before == null
                    || before.saved() != document.saved()
                    || !before.text().isEditable()
                    || !editable.get()) {
                area.getUndoManager().forgetHistory();
            }
        }
    }

    private void showFinding() {
        Optional<InputFault> fault = openDocument.faultProperty().get();
        String notices = openDocument.contents().input().notices().stream()
                .map(notice -> "\n" + text("line.says", notice.line(), notice.text()))
                .collect(Collectors.joining());
        finding.setText(fault.map(found -> text("line.says", found.line(), found.reason()))
                .orElse(text("editor.valid") + notices));
        finding.pseudoClassStateChanged(FAULT, fault.isPresent());
        faultLine.set(fault.map(InputFault::line).orElse(0));
        markLines();
    }

    private void followPlayback() {
        markLines();
        if (!area.isFocused()) {
            area.reveal(currentLine.get());
        }
    }

    private void markLines() {
        currentLine.set(
                faultLine.get() > 0
                        ? 0
                        : outline.get()
                                .lineOf(
                                        openDocument.contents().day(),
                                        openDocument.playback().step()));
        area.markLines(currentLine.get(), faultLine.get());
    }

    @FXML
    private void goToFault() {
        if (faultLine.get() > 0) {
            int paragraph = Math.min(faultLine.get(), area.getParagraphs().size()) - 1;
            area.moveTo(paragraph, area.getParagraphLength(paragraph));
            area.showParagraphAtTop(Math.max(0, paragraph - 8));
            area.requestFocus();
        }
    }

    @FXML
    private void save() {
        editor.save();
    }

    @FXML
    private void saveAs() {
        editor.saveAs();
    }

    @FXML
    private void tidy() {
        editor.tidy();
    }
}
