package garage.ui.shell;

import static garage.ui.text.Messages.text;

import garage.system.About;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;

/** The version, and the notices of the libraries that come with Garage. */
public final class AboutController {
    @FXML
    private Label version;

    @FXML
    private TextArea notices;

    @FXML
    private void initialize() {
        version.setText(text("about.version", About.version()));
        notices.setText(About.thirdPartyNotices().orElse(text("about.noNotices")));
    }
}
