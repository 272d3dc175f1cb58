package garage.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.dialogs.FileKind;
import java.util.stream.Collectors;
import javafx.stage.FileChooser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemDialogsTest {
    @ParameterizedTest
    @CsvSource({"REVENUE, garage.out, ''", "INPUT, garage.in, ''", "CSV, garage.csv, *.csv", "PNG, garage.png, *.png"})
    void noFilterCanChangeTheProposedName(FileKind kind, String name, String filters) {
        FileChooser chooser = SystemDialogs.saveChooser("", kind, name);
        assertThat(chooser.getInitialFileName()).isEqualTo(name);
        assertThat(chooser.getExtensionFilters().stream()
                        .flatMap(filter -> filter.getExtensions().stream())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(filters);
    }

    @ParameterizedTest
    @CsvSource({"INPUT, All files", "SOURCE, Source files"})
    void openHidesNoInputAtFirst(FileKind kind, String first) {
        assertThat(SystemDialogs.openChooser("", kind).getExtensionFilters())
                .hasSize(2)
                .first()
                .extracting(FileChooser.ExtensionFilter::getDescription)
                .isEqualTo(first);
    }
}
