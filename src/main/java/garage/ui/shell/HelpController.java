package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.system.OperatingSystem;
import garage.ui.details.SidePanel;
import java.util.Arrays;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;

/** The list of keys, made from the bundle's one entry for it and from the side panel's pages. */
public final class HelpController {
    @FXML
    private GridPane keys;

    @FXML
    private void initialize() {
        keysOn(OperatingSystem.CURRENT)
                .lines()
                .map(line -> line.split("\\|", 2))
                .forEach(parts -> {
                    Label key = new Label(parts[0]);
                    key.getStyleClass().add("key");
                    key.setMinWidth(Region.USE_PREF_SIZE);
                    Label action = new Label(parts[1]);
                    action.setWrapText(true);
                    action.setMinHeight(Region.USE_PREF_SIZE);
                    keys.addRow(keys.getRowCount(), key, action);
                });
    }

    /** A Mac laptop has no Home or End key, and F11 shows its desktop. */
    static String keysOn(OperatingSystem system) {
        String keys = text(
                "help.keys",
                Arrays.stream(SidePanel.Page.values())
                        .map(page -> page.shortcut.replace("Shortcut", "Ctrl") + "|" + text("help.tab", page.title()))
                        .collect(Collectors.joining("\n")));
        return system == OperatingSystem.MAC
                ? keys.replace("Home, End", "Ctrl+Left, Ctrl+Right")
                        .replace("F11", "Control+Ctrl+F")
                        .replace("Ctrl+", "⌘")
                        .replace("\nF10|", "\nControl+F10|")
                        .replace("Alt with", "Outside a text, Option with")
                : keys;
    }
}
