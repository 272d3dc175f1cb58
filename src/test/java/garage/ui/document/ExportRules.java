package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.dialogs.FileKind;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** What an export must hold: the values of the file as it has been since the user's last command. */
final class ExportRules {
    private final DocumentRig rig;
    private final OtherProgram disk;
    private final Map<Path, String> exportedFrom = new HashMap<>();
    private Function<Path, List<Optional<String>>> heldSince;
    /** The document that a load was about to replace. */
    private OptionalInt replaced;

    private boolean choseWhatIsShown;

    ExportRules(DocumentRig rig, OtherProgram disk) {
        this.rig = rig;
        this.disk = disk;
    }

    void commandGiven(boolean isLoading) {
        heldSince = disk.watchFromNow();
        replaced = isLoading ? OptionalInt.of(rig.document.serial()) : OptionalInt.empty();
        choseWhatIsShown = false;
    }

    void choseWhatIsShown() {
        choseWhatIsShown = true;
    }

    /** For the moment at which an export takes its values. */
    void checkText() {
        Document document = rig.document.document();
        assertThat(OtherProgram.revenueOf(rig.showing()))
                .as("the revenue of an exported text")
                .isPresent();
        assertThat(replaced).as("an export during a load").isNotEqualTo(OptionalInt.of(rig.document.serial()));
        if (document.file().isPresent() && !document.isEdited() && !choseWhatIsShown) {
            assertThat(heldSince.apply(document.file().get()))
                    .as("the file of an export")
                    .containsAnyOf(Optional.of(rig.showing()), Optional.empty());
        }
    }

    void checkCopy(String revenue) {
        checkText();
        assertThat(OtherProgram.revenueOf(rig.showing())).as("a copy").hasValue(revenue);
    }

    Path newFile(Path folder, FileKind kind, String text) {
        Path file = folder.resolve(exportedFrom.size() + (kind == FileKind.CSV ? ".csv" : ".out"));
        exportedFrom.put(file, text);
        return file;
    }

    boolean isAnExport(Path file) {
        return exportedFrom.containsKey(file);
    }

    /** A trace ends with the revenue too. */
    void checkFile(Path file, String content) {
        assertThat(content.strip())
                .as("an export")
                .matches("(?s)(.*,)?"
                        + OtherProgram.revenueOf(exportedFrom.get(file)).orElseThrow());
    }
}
