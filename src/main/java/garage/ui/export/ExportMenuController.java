package garage.ui.export;

import garage.ui.dialogs.Forms;
import java.util.Map;
import javafx.fxml.FXML;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;

/** Everything that can leave the window as a file or on the clipboard. */
public final class ExportMenuController {
    private final Forms forms;
    private final Exports exports;
    private final PictureExports pictures;

    public ExportMenuController(Forms forms, Exports exports, PictureExports pictures) {
        this.forms = forms;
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
        exports.result().ifPresent(parsed -> forms.show("export/gif-form"));
    }
}
