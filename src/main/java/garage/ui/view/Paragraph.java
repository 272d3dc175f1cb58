package garage.ui.view;

import javafx.scene.control.Label;

/** A label that wraps, and takes all the height that its lines need. */
public final class Paragraph extends Label {
    public Paragraph(String words, String... styleClasses) {
        super(words);
        getStyleClass().addAll(styleClasses);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
    }
}
