package garage.ui.view;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TextInputControl;
import org.fxmisc.richtext.GenericStyledArea;
import org.jspecify.annotations.Nullable;

/** Where the keyboard goes when it leaves a field: to the main button of whichever bar is under the chart. */
public final class KeyboardFocus {
    private final List<Node> homes = new ArrayList<>();

    /** There the playback keys type, or move the caret. */
    public static boolean takesText(@Nullable Node owner) {
        return owner instanceof TextInputControl || owner instanceof GenericStyledArea;
    }

    public void offer(Node mainButton) {
        homes.add(mainButton);
    }

    public void goHome() {
        homes.stream().filter(button -> button.getParent().isVisible()).forEach(Node::requestFocus);
    }
}
