package garage.ui.view;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;

/** Where the keyboard goes when it leaves a field: to the main button of whichever bar is under the chart. */
public final class KeyboardFocus {
    private final List<Node> homes = new ArrayList<>();

    public void offer(Node mainButton) {
        homes.add(mainButton);
    }

    public void goHome() {
        homes.stream().filter(button -> button.getParent().isVisible()).forEach(Node::requestFocus);
    }
}
