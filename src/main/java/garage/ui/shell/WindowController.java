package garage.ui.shell;

import static garage.ui.text.Messages.text;
import static java.util.Objects.requireNonNull;

import garage.ui.model.Editing;
import garage.ui.model.Opening;
import garage.ui.model.Workspace;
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
    private final Workspace workspace;
    private final Opening opening;
    private final Editing editing;

    private final Views views;
    private boolean offersDays;

    @FXML
    private Pane day;

    @FXML
    private Label outdated;

    public WindowController(Stage stage, Workspace workspace, Opening opening, Editing editing, Views views) {
        this.views = views;
        this.stage = stage;
        this.workspace = workspace;
        this.opening = opening;
        this.editing = editing;
    }

    @FXML
    private void initialize() {
        stage.titleProperty()
                .bind(workspace
                        .documentProperty()
                        .map(document -> text(document.isEdited() ? "title.edited" : "title", document.name())));
        stage.getIcons()
                .add(new Image(
                        requireNonNull(getClass().getResource("icon.png")).toExternalForm()));
        stage.setOnCloseRequest(event -> {
            if (!editing.mayClose()) {
                event.consume();
            }
        });
        outdated.visibleProperty().bind(workspace.faultProperty().map(Optional::isPresent));
        outdated.managedProperty().bind(outdated.visibleProperty());
        // Few inputs have several days, and a combo box is slow to make.
        workspace.contentsProperty().subscribe(contents -> {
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
        files.stream().findFirst().ifPresent(file -> Platform.runLater(() -> opening.open(file.toPath(), 0)));
    }
}
