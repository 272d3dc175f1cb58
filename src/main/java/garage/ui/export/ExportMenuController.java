package garage.ui.export;

import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;

/** Everything that can leave the window as a file or on the clipboard. */
public final class ExportMenuController {
    private final Stage stage;
    private final Exports exports;
    private final PictureExports pictures;

    public ExportMenuController(Stage stage, Exports exports, PictureExports pictures) {
        this.stage = stage;
        this.exports = exports;
        this.pictures = pictures;
    }

    @FXML
    private void exportRevenue() {
        exports.revenue();
    }

    @FXML
    private void copyRevenue() {
        exports.copyRevenue(text -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
    }

    @FXML
    private void exportTrace() {
        exports.trace();
    }

    @FXML
    private void exportPng() {
        pictures.exportPng();
    }

    @FXML
    private void exportGif() {
        pictures.exportGif(stage);
    }
}
