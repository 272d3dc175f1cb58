package garage.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import garage.ui.ScriptedDialogs;
import garage.ui.dialogs.Answer;
import garage.ui.dialogs.Question;
import garage.ui.jobs.Notification;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FollowTheDiskTest {
    private static final String BROKEN = "1 2 3 10 20 1 2 -2 -1";
    private static final String REPAIRED = "1 2 3 10 20 1 2 -1 -2";

    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final List<String> copied = new ArrayList<>();

    @TempDir
    Path folder;

    private DocumentRig rig;
    private Path day;
    private Path other;

    @BeforeEach
    void openAFile() throws IOException {
        rig = new DocumentRig(folder, dialogs);
        day = Files.writeString(folder.resolve("day.in"), "1 1 7 300 1 -1");
        other = Files.writeString(folder.resolve("other.in"), BROKEN);
        finish(() -> rig.loader.open(day, 0));
    }

    private void finish(Runnable command) {
        command.run();
        rig.finishAll();
    }

    private void copy() {
        rig.exports.copyRevenue(copied::add);
    }

    private Notification banner() {
        return rig.notifications.bannerProperty().get().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"YES, 2700", "NO, 2100", "CANCEL, ''"})
    void aChangeThatKeepsTheSizeAndTimeOfALargeFileIsAskedAbout(Answer answer, String revenue) throws IOException {
        String padding = "\n".repeat(2 << 20);
        FileTime time = Files.getLastModifiedTime(Files.writeString(day, "1 1 7 300 1 -1" + padding));
        finish(rig.loader::reload);
        finish(rig.watch::look);
        Files.setLastModifiedTime(Files.writeString(day, "1 1 9 300 1 -1" + padding), time);
        dialogs.answer = answer;
        finish(this::copy);
        assertThat(dialogs.asked).containsExactly("EXPORT_OF_CHANGED day.in");
        assertThat(String.join("", copied)).isEqualTo(revenue);
    }

    @Test
    void quickPressesAndAReturnToTheWindowOpenOneDialog() {
        rig.exports.revenue();
        rig.exports.revenue();
        rig.exports.revenue();
        finish(rig.watch::look);
        assertThat(dialogs.asked).containsExactly("save day.out");
    }

    @Test
    void aNewTextThatIsInvalidShowsItsErrorAndNothingIsExported() throws IOException {
        Files.writeString(day, BROKEN);
        dialogs.answer = Question.EXPORT_OF_CHANGED.usual();
        finish(this::copy);
        assertThat(copied).isEmpty();
        assertThat(banner().text()).contains("car 2 leaves while still in the queue");
    }

    @Test
    void anExportWaitsForALoadAndGoesOnOnlyIfThatWorks() throws IOException {
        rig.loader.open(other, 0);
        finish(this::copy);
        assertThat(copied).isEmpty();
        Files.writeString(other, REPAIRED);
        rig.loader.openOneOf(List.of(folder.resolve("missing"), other));
        finish(this::copy);
        assertThat(copied).containsExactly("90");
    }

    @Test
    void reloadTriesTheFileThatFailedEvenIfItsBannerWasClosed() throws IOException {
        finish(() -> rig.loader.open(other, 0));
        rig.notifications.dismiss(banner());
        Files.writeString(other, REPAIRED);
        finish(rig.loader::reload);
        assertThat(rig.notifications.statusProperty().get()).isEqualTo("Opened other.in");
        assertThat(rig.showing()).isEqualTo(REPAIRED);
    }

    @Test
    void aFileThatIsNotTextIsNotRemembered() throws IOException {
        Files.write(other, new byte[] {0, 0, 0, 0x20, 'f', 't', 'y', 'p', 'i', 's', 'o', 'm', 0, 0, 2, 0, -1});
        finish(() -> rig.loader.open(other, 0));
        assertThat(rig.loader.failure().remembered()).isEmpty();
        finish(rig.loader::reload);
        assertThat(rig.notifications.statusProperty().get()).isEqualTo("Opened day.in");
    }

    @ParameterizedTest
    @CsvSource({BROKEN + ", true", "1 2 3 10, true", "'', true", "'%PDF-1.7', false"})
    void noSamplePassesForTheFileOnTheCommandLine(String text, boolean canBeEdited) throws IOException {
        rig = new DocumentRig(folder, dialogs);
        Files.writeString(other, text);
        finish(() -> rig.loader.openFirst(other, 0));
        finish(this::copy);
        assertThat(copied).isEmpty();
        assertThat(rig.document.document().file().isPresent()).isEqualTo(canBeEdited);
        assertThat(rig.showing().equals(text)).isEqualTo(canBeEdited);
    }

    @Test
    void anEditEndsTheMemoryOfAFileThatFailed() {
        finish(() -> rig.loader.open(other, 0));
        finish(() -> rig.editor.edit("1 1 1 1 1 -1"));
        dialogs.answer = Answer.NO;
        finish(rig.loader::reload);
        assertThat(rig.notifications.statusProperty().get()).isEqualTo("Opened day.in");
    }

    @Test
    void theErrorOfAFileThatFailedFollowsItUntilItCanBeOpened() throws IOException {
        finish(() -> rig.loader.open(other, 0));
        Files.writeString(other, "1 2 oops");
        finish(rig.watch::look);
        assertThat(banner().text()).contains("oops");
        Files.writeString(other, REPAIRED);
        finish(rig.watch::look);
        assertThat(banner().title()).isEqualTo("other.in can be opened now");
        assertThat(rig.document.document().file()).hasValue(day);
        finish(banner().remedy().orElseThrow().action());
        assertThat(rig.showing()).isEqualTo(REPAIRED);
    }

    @ParameterizedTest
    @ValueSource(strings = {REPAIRED, "1 2 oops"})
    void editAtLineOpensWhatTheFileHoldsNow(String now) throws IOException {
        finish(() -> rig.loader.open(other, 0));
        Files.writeString(other, now);
        finish(banner().remedy().orElseThrow().action());
        assertThat(rig.showing()).isEqualTo(now);
    }

    @Test
    void theChangedFilesOwnReloadIsNotForTheFileThatFailed() throws IOException {
        finish(() -> rig.loader.open(other, 0));
        Files.writeString(day, REPAIRED);
        dialogs.answer = Answer.YES;
        finish(this::copy);
        assertThat(copied).containsExactly("90");
        assertThat(rig.document.document().file()).hasValue(day);
    }
}
