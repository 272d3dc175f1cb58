package garage.ui.shell;

import static garage.ui.text.Messages.text;
import static java.util.Objects.requireNonNull;

import garage.ui.document.DocumentLoader;
import garage.ui.document.DocumentState;
import garage.ui.document.OpenDocument;
import garage.ui.document.QuitGuard;
import garage.ui.view.Views;
import java.io.File;
import java.util.List;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;

/** The window as a whole: its title, what is dropped on it, and closing it. */
public final class WindowController {
    private final Stage stage;
    private final OpenDocument openDocument;
    private final DocumentLoader loader;
    private final QuitGuard quitGuard;
    private final Views views;
    private boolean offersDays;

    @FXML
    private Pane day;

    @FXML
    private Label outdated;

    public WindowController(
            Stage stage, OpenDocument openDocument, DocumentLoader loader, QuitGuard quitGuard, Views views) {
        this.stage = stage;
        this.openDocument = openDocument;
        this.loader = loader;
        this.quitGuard = quitGuard;
        this.views = views;
    }

    @FXML
    private void initialize() {
        stage.titleProperty()
                .bind(openDocument
                        .stateProperty()
                        .map(DocumentState::document)
                        .map(document ->
                                text(document.isEdited() ? "title.edited" : "title", GtkNames.safe(document.name()))));
        stage.getIcons()
                .add(new Image(
                        requireNonNull(getClass().getResource("icon.png")).toExternalForm()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quitGuard.quit();
        });
        outdated.managedProperty().bind(outdated.visibleProperty());
        openDocument.stateProperty().subscribe(state -> {
            // While an edit is read, the line stays as it was, so the lot does not jump.
            if (!(state instanceof DocumentState.BeingRead)) {
                outdated.setVisible(state instanceof DocumentState.Invalid);
            }
        });
        // Few inputs have several days, and a combo box is slow to make.
        openDocument.stateProperty().subscribe(state -> {
            if (!offersDays && state.shown().input().days().size() > 1) {
                offersDays = true;
                day.getChildren().add(day.getChildren().indexOf(outdated) + 1, views.load("shell/day-choice"));
            }
        });
    }

    @FXML
    private void acceptDrag(DragEvent event) {
        if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
        }
    }

    @FXML
    private void openDropped(DragEvent event) {
        List<File> files = event.getDragboard().getFiles();
        event.setDropCompleted(!files.isEmpty());
        // Later, because a question about unsaved edits would otherwise hold up the program that is dragging.
        files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> loader.open(file.toPath(), 0)));
    }
}
