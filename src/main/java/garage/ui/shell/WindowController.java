package garage.ui.shell;

import static garage.ui.text.Messages.text;
import static java.util.Objects.requireNonNull;

import garage.ui.document.DocumentEditor;
import garage.ui.document.DocumentLoader;
import garage.ui.document.OpenDocument;
import garage.ui.view.Views;
import java.io.File;
import java.util.List;
import java.util.Optional;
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
    private final DocumentEditor editor;

    private final Views views;
    private boolean offersDays;

    @FXML
    private Pane day;

    @FXML
    private Label outdated;

    public WindowController(
            Stage stage, OpenDocument openDocument, DocumentLoader loader, DocumentEditor editor, Views views) {
        this.views = views;
        this.stage = stage;
        this.openDocument = openDocument;
        this.loader = loader;
        this.editor = editor;
    }

    @FXML
    private void initialize() {
        stage.titleProperty()
                .bind(openDocument
                        .documentProperty()
                        .map(document -> text(document.isEdited() ? "title.edited" : "title", document.name())));
        stage.getIcons()
                .add(new Image(
                        requireNonNull(getClass().getResource("icon.png")).toExternalForm()));
        stage.setOnCloseRequest(event -> {
            if (!editor.mayClose()) {
                event.consume();
            }
        });
        outdated.visibleProperty().bind(openDocument.faultProperty().map(Optional::isPresent));
        outdated.managedProperty().bind(outdated.visibleProperty());
        // Few inputs have several days, and a combo box is slow to make.
        openDocument.contentsProperty().subscribe(contents -> {
            if (!offersDays && contents.input().days().size() > 1) {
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
