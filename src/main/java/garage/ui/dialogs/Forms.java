package garage.ui.dialogs;

import garage.ui.jobs.Jobs;
import garage.ui.view.Views;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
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
        show(name, (FormController form) -> {});
    }

    /** {@code prepare} gets the controller before the form is shown. */
    public <T extends FormController> void show(String name, Consumer<T> prepare) {
        FXMLLoader fields = views.read(name);
        T form = fields.getController();
        prepare.accept(form);
        Label problem = new Label();
        problem.getStyleClass().add("problem");
        VBox content = new VBox(fields.<Node>getRoot(), problem);
        content.getStyleClass().add("form");

        Map<ButtonType, Runnable> actions = new HashMap<>();
        actions.put(new ButtonType(form.action(), ButtonBar.ButtonData.OK_DONE), form::accept);
        form.otherAction()
                .ifPresent(
                        other -> actions.put(new ButtonType(other.words(), ButtonBar.ButtonData.LEFT), other.accept()));
        Dialog<ButtonType> dialog = new Dialog<>();
        DialogWindows.attach(dialog, owner);
        dialog.setTitle(form.title());
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(actions.keySet());
        dialog.getDialogPane().getButtonTypes().add(ButtonType.CANCEL);
        for (ButtonType type : actions.keySet()) {
            Node button = dialog.getDialogPane().lookupButton(type);
            ButtonBar.setButtonUniformSize(button, actions.size() == 1);
            button.addEventFilter(
                    ActionEvent.ACTION,
                    event -> form.problem().ifPresent(reason -> {
                        problem.setText(reason);
                        event.consume();
                    }));
        }
        dialog.setOnShown(event -> Platform.runLater(form.firstField()::requestFocus));
        jobs.holdDuring(dialog::showAndWait).map(actions::get).ifPresent(Runnable::run);
    }
}
