package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.input.Sample;
import garage.ui.ScriptedDialogs;
import garage.ui.jobs.Notification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleStateTest {
    @TempDir
    Path folder;

    private final ScriptedDialogs dialogs = new ScriptedDialogs();

    private static Optional<String> failedSave(DocumentRig rig) {
        rig.finishAll();
        return rig.notifications.failedSaveProperty().get().map(Notification::title);
    }

    @Test
    void aFailedSaveIsShownUntilItIsDismissedOrASaveWorks() {
        DocumentRig rig = new DocumentRig(folder, dialogs);
        dialogs.file = Optional.of(folder.resolve("no/day.in"));
        rig.saver.save();
        rig.finishAll();
        rig.editor.edit("1 1 2 3 1 -1");
        rig.finishAll();
        rig.exports.copyRevenue(copied -> {});
        rig.notifications.fail("Something else", "");
        rig.notifications.dismiss(rig.notifications.bannerProperty().get().orElseThrow());
        assertThat(rig.notifications.bannerProperty().get()).isEmpty();
        assertThat(failedSave(rig)).hasValue("Could not write day.in");
        rig.notifications.dismiss(rig.notifications.failedSaveProperty().get().orElseThrow());
        assertThat(failedSave(rig)).isEmpty();

        rig.saver.save();
        assertThat(failedSave(rig)).isPresent();
        dialogs.file = Optional.of(folder.resolve("day.in"));
        rig.saver.save();
        assertThat(failedSave(rig)).isEmpty();
    }

    @Test
    void anInputThatWasNeverValidSaysWhoseDayIsShowing() {
        DocumentRig rig = new DocumentRig(folder, dialogs);
        rig.loader.paste("1 1 2 oops");
        rig.finishAll();
        rig.notifications
                .bannerProperty()
                .get()
                .flatMap(Notification::remedy)
                .orElseThrow()
                .action()
                .run();
        rig.finishAll();
        assertThat(rig.document.dayBorrowedFrom()).hasValue("statement-1.in");
        rig.editor.edit("1 1 2 3 1 -1");
        rig.finishAll();
        assertThat(rig.document.dayBorrowedFrom()).isEmpty();
    }

    @Test
    void aTextWhoseFileHasGoneIsNotReplacedUnasked() throws IOException {
        DocumentRig rig = new DocumentRig(folder, dialogs);
        Path file = Files.writeString(folder.resolve("day.in"), "1 1 2 3 1 -1");
        rig.loader.open(file, 0);
        rig.finishAll();
        Files.delete(file);
        rig.loader.openUnasked(
                new DocumentLoader.Request("", () -> Document.of(Sample.BUSY_DAY), 1, 0, () -> {}), () -> {});
        rig.finishAll();
        assertThat(rig.showing()).isEqualTo("1 1 2 3 1 -1");
    }
}
