package garage.ui.shell;

import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.stage.Stage;

/**
 * Full screen with little but the lot in it, which only Garage's own command starts. A full screen that the system gives, as a
 * Mac's green button does, is just a large window.
 */
public final class Presenting {
    private final Stage stage;
    private final ReadOnlyBooleanWrapper active = new ReadOnlyBooleanWrapper();

    public Presenting(Stage stage) {
        this.stage = stage;
        stage.setFullScreenExitHint("");
        stage.fullScreenProperty().subscribe(full -> active.set(full && isActive()));
    }

    void toggle() {
        boolean starts = !isActive();
        active.set(starts);
        stage.setFullScreen(starts);
    }

    public boolean isActive() {
        return active.get();
    }

    public ReadOnlyBooleanProperty activeProperty() {
        return active.getReadOnlyProperty();
    }
}
