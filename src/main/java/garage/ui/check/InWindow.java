package garage.ui.check;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The condition for a listener that must stop once its node has left the window. */
final class InWindow {
    private InWindow() {}

    /** The node holds this while anyone listens. It would hold {@code isNotNull()} only until a garbage collection. */
    static ObservableValue<Boolean> of(Node node) {
        return node.sceneProperty().map(scene -> true).orElse(false);
    }
}
