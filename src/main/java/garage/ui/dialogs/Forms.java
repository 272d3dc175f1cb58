package garage.ui.dialogs;

import garage.ui.jobs.Jobs;
import garage.ui.view.Views;
import java.util.Optional;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Shows small dialogs of labelled fields, which will not close on a value that cannot be used. */
public final class Forms {
    private final Window owner;
    private final Views views;
    private final Jobs jobs;

    public Forms(Window owner, Views views, Jobs jobs) {
        this.owner = owner;
        this.views = views;
        this.jobs = jobs;
    }

    /** {@code name} is that of an FXML file whose controller is a {@link FormController}. */
    public void show(String name) {
        FXMLLoader fields = views.read(name);
        FormController form = fields.getController();
        Label problem = new Label();
        problem.getStyleClass().add("problem");
        VBox content = new VBox(fields.<Node>getRoot(), problem);
        content.getStyleClass().add("form");

        ButtonType accept = new ButtonType(form.action(), ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogWindows.attach(dialog, owner);
        dialog.setTitle(form.title());
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(accept, ButtonType.CANCEL);
        dialog.getDialogPane()
                .lookupButton(accept)
                .addEventFilter(
                        ActionEvent.ACTION,
                        event -> form.problem().ifPresent(reason -> {
                            problem.setText(reason);
                            event.consume();
                        }));
        dialog.setOnShown(event -> Platform.runLater(form.firstField()::requestFocus));
        if (jobs.holdDuring(dialog::showAndWait).equals(Optional.of(accept))) {
            form.accept();
        }
    }
}
