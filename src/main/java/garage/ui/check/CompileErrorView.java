package garage.ui.check;

import garage.ui.view.Paragraph;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;

/** A compiler's error. Its words wrap; the source lines and the marks under them do not, so that they stay aligned. */
final class CompileErrorView extends VBox {
    /** A line with a margin, as GCC, Clang and Rust quote the source, or the dots where they skip some. */
    private static final Pattern QUOTED = Pattern.compile(" *(\\d+|\\+{3})? +\\|.*| *\\.{3,}( +\\|.*| *)");
    /** Marks under a line of source that has no margin. */
    private static final Pattern MARKS = Pattern.compile("[\\s~]*\\^[\\s~^]*");

    private static final int COLUMNS_IN_VIEW = 36;

    CompileErrorView(String error) {
        getStyleClass().addAll("source", "compile-error");
        List<String> lines = error.lines().toList();
        int from = 0;
        for (int to = 1; to <= lines.size(); to++) {
            if (to == lines.size() || isSource(lines, to) != isSource(lines, from)) {
                String part = String.join("\n", lines.subList(from, to));
                if (isSource(lines, from)) {
                    addExcerpt(part.stripIndent());
                } else {
                    addWords(part);
                }
                from = to;
            }
        }
    }

    private static boolean isSource(List<String> lines, int index) {
        return QUOTED.matcher(lines.get(index)).matches()
                || lines.stream().skip(index).limit(2).anyMatch(MARKS.asMatchPredicate());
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
        double caret = lines.lines()
                .filter(line -> line.matches("[\\s|~-]*\\^.*"))
                .findFirst()
                .orElse("")
                .indexOf('^');
        sideways.setHvalue(
                caret < COLUMNS_IN_VIEW
                        ? 0
                        : caret / lines.lines().mapToInt(String::length).max().orElse(1));
        getChildren().add(sideways);
    }
}
