package garage.ui.check;

import garage.ui.view.Paragraph;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** A compiler's error. Its words wrap; the source line and the carets under it do not, so that they stay aligned. */
final class CompileErrorView extends VBox {
    private static final Pattern EXCERPT = Pattern.compile("^.*\\n[ |~]*\\^.*(\\n *\\|.*)*", Pattern.MULTILINE);

    private static final int COLUMNS_IN_VIEW = 36;

    CompileErrorView(String error) {
        getStyleClass().addAll("source", "compile-error");
        Matcher excerpt = EXCERPT.matcher(error);
        if (excerpt.find()) {
            addWords(error.substring(0, excerpt.start()));
            addExcerpt(excerpt.group().stripIndent());
            addWords(error.substring(excerpt.end()));
        } else {
            addWords(error);
        }
    }

    private void addWords(String words) {
        if (!words.isBlank()) {
            getChildren().add(new Paragraph(words.strip()));
        }
    }

    private void addExcerpt(String lines) {
        Label code = new Label(lines);
        code.setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        ScrollPane sideways = new ScrollPane(code);
        sideways.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        sideways.minViewportHeightProperty().bind(code.heightProperty());
        // It starts with the caret in view.
        double caret = lines.lines().skip(1).findFirst().orElse("").indexOf('^');
        sideways.setHvalue(
                caret < COLUMNS_IN_VIEW
                        ? 0
                        : caret / lines.lines().mapToInt(String::length).max().orElse(1));
        getChildren().add(sideways);
    }
}
