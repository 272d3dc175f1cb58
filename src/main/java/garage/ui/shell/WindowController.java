package garage.ui.shell;

import static garage.ui.text.Messages.text;
import static java.util.Objects.requireNonNull;

import garage.ui.document.Document;
import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.document.QuitGuard;
import garage.ui.view.AfterPainting;
import garage.ui.view.Views;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The window as a whole: its title, what is dropped on it, and closing it. */
public final class WindowController {
    private static final PseudoClass PRESENTING = PseudoClass.getPseudoClass("presenting");
    private static final PseudoClass CALM = PseudoClass.getPseudoClass("calm");

    private final Stage stage;
    private final Presenting presenting;
    private final ProjectorText projectorText;
    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final QuitGuard quitGuard;
    private final Views views;
    private boolean offersDays;

    @FXML
    private Pane window;

    @FXML
    private Pane day;

    @FXML
    private Label outdated;

    public WindowController(
            Stage stage,
            Presenting presenting,
            ProjectorText projectorText,
            OpenDocument openDocument,
            DocumentLoader loader,
            QuitGuard quitGuard,
            Views views) {
        this.stage = stage;
        this.presenting = presenting;
        this.projectorText = projectorText;
        this.openDocument = openDocument;
        this.loader = loader;
        this.quitGuard = quitGuard;
        this.views = views;
    }

    public Presenting getPresenting() {
        return presenting;
    }

    @FXML
    private void initialize() {
        presenting.activeProperty().subscribe(active -> window.pseudoClassStateChanged(PRESENTING, active));
        projectorText.enlarge(window);
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title, openDocument.stateProperty(), openDocument.practiceDayProperty()));
        // Reading the icon after the first frame, and not before it, brings that frame 25 ms sooner.
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                event -> AfterPainting.run(() -> stage.getIcons()
                        .setAll(new Image(requireNonNull(getClass().getResource("icon.png"))
                                .toExternalForm()))));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quitGuard.quit();
        });
        openDocument.stateProperty().subscribe(state -> warnOfAnOldDay());
        openDocument.practiceDayProperty().subscribe(this::warnOfAnOldDay);
        // Few inputs have several days, and the first combo box takes 75 ms to make.
        openDocument.stateProperty().subscribe(state -> {
            if (!offersDays && state.shown().input().days().size() > 1) {
                offersDays = true;
                day.getChildren().add(day.getChildren().indexOf(outdated) + 1, views.load("shell/day-choice"));
            }
        });
    }

    private String title() {
        Document document = openDocument.document();
        return openDocument.practiceDayProperty().get()
                ? text("title", text("practice.day"))
                : text(document.isEdited() ? "title.edited" : "title", GtkNames.safe(document.name()));
    }

    private void warnOfAnOldDay() {
        DocumentState state = openDocument.state();
        // The line stays while an edit is read, and between the events of an unfinished day, so the lot does not jump.
        if (!(state instanceof DocumentState.BeingRead)) {
            boolean isUnfinished = state instanceof DocumentState.Unfinished;
            outdated.setVisible(!(state instanceof DocumentState.Valid)
                    && !openDocument.practiceDayProperty().get());
            outdated.pseudoClassStateChanged(CALM, isUnfinished);
            outdated.setText(openDocument
                    .dayBorrowedFrom()
                    .map(name -> text("editor.borrowed", name))
                    .orElse(text(isUnfinished ? "unfinished.lot" : "editor.outdated")));
        }
    }

    @FXML
    private void acceptDrag(DragEvent event) {
        if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
            event.acceptTransferModes(TransferMode.COPY);
        }
    }

    @FXML
    private void openDropped(DragEvent event) {
        Optional<Runnable> opening = openingOf(event.getDragboard(), loader);
        event.setDropCompleted(opening.isPresent());
        // Later, because a question about unsaved edits would otherwise hold up the program that is dragging.
        opening.ifPresent(Platform::runLater);
    }

    /** For what is dropped or pasted: one of its files, or else its text. */
    static Optional<Runnable> openingOf(Clipboard content, DocumentLoader loader) {
        if (content.hasFiles() && !content.getFiles().isEmpty()) {
            List<Path> files = content.getFiles().stream().map(File::toPath).toList();
            return Optional.of(() -> loader.openOneOf(files));
        }
        return Optional.ofNullable(content.getString()).map(text -> () -> loader.paste(text));
    }
}
