package garage.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.css.CssParser;
import javafx.css.Declaration;
import javafx.css.Stylesheet;
import javafx.scene.text.Font;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The app loads a compiled stylesheet, in which JavaFX loses some values: {@code dashed} becomes solid. */
class CompiledStylesheetTest {
    @BeforeAll
    static void loadFonts() throws TimeoutException {
        WindowRig.startToolkit();
    }

    @Test
    void everyValueMeansTheSameAfterCompiling(@TempDir Path folder) throws IOException {
        Path plain = Path.of("src/main/resources/garage/ui/view/garage.css").toAbsolutePath();
        Path compiled = folder.resolve("garage.bss");
        Stylesheet.convertToBinary(plain.toFile(), compiled.toFile());
        List<Declaration> before =
                declarations(new CssParser().parse(plain.toUri().toURL()));
        List<Declaration> after =
                declarations(Stylesheet.loadBinary(compiled.toUri().toURL()));
        assertThat(after).isNotEmpty().hasSameSizeAs(before);
        for (int i = 0; i < before.size(); i++) {
            assertThat(meaning(after.get(i)))
                    .as(
                            "%s in %s",
                            before.get(i).getProperty(), before.get(i).getRule().getSelectors())
                    .isEqualTo(meaning(before.get(i)));
        }
    }

    private static List<Declaration> declarations(Stylesheet sheet) {
        return sheet.getRules().stream()
                .flatMap(rule -> rule.getDeclarations().stream())
                .toList();
    }

    /** A value that names a colour of the theme has no meaning without one, so its text is compared. */
    private static String meaning(Declaration declaration) {
        return declaration.getParsedValue().isContainsLookups()
                ? declaration.getParsedValue().toString()
                : Arrays.deepToString(new Object[] {declaration.getParsedValue().convert(Font.getDefault())});
    }
}
